MEMORY {
    BOOT2 : ORIGIN = 0x10000000, LENGTH = 256
    /* The last 16K of the 2M are left to src/store.rs. */
    FLASH : ORIGIN = 0x10000100, LENGTH = 2M - 256 - 16K
    RAM   : ORIGIN = 0x20000000, LENGTH = 264K
}
