//! A menu with every kind of item, and a tour that changes them all.

use std::net::Ipv4Addr;

use charui::heapless::String;
use charui::menu::{Choice, Date, TextBuffer, TextEntry, Time};
use charui::{Event, Number, Ui};

use crate::bench::Device;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Everything {
    level: u8,
    on: bool,
    mode: u8,
    time: Time,
    date: Date,
    address: Ipv4Addr,
    name: String<4>,
    erased: bool,
}

const UNTOUCHED: Everything = Everything {
    level: 5,
    on: false,
    mode: 0,
    time: Time::MIDNIGHT,
    date: Date::new(2030, 1, 1).unwrap(),
    address: Ipv4Addr::new(10, 0, 0, 1),
    name: String::new(),
    erased: false,
};

fn items(ui: &mut Ui<'_>, (s, buffer): &mut (Everything, TextBuffer<4>)) {
    ui.number("Level", &mut s.level, Number::new(0..=9).bar());
    ui.toggle("A rather long label", &mut s.on);
    ui.edit("Mode", &mut s.mode, Choice::new(&[("Auto", 0), ("Eco", 1)]).wrap());
    ui.submenu("Clock", |ui| {
        ui.time("Time", &mut s.time);
        ui.date("Date", &mut s.date);
    });
    ui.ipv4("IP", &mut s.address);
    ui.text("Name", &mut s.name, TextEntry::new(buffer));
    s.erased |= ui.action("Erase").confirmed();
    ui.heading("Info");
    ui.page("About", |canvas, _| _ = canvas.print("A page that is wider than any panel\n2\n3\n4"));
}

pub(crate) fn device() -> Device<(Everything, TextBuffer<4>)> {
    Device::new((UNTOUCHED, TextBuffer::new()), items)
}

/// A line for each item. Turns, unlike Up and Down, go the same way in a list and in an editor.
pub(crate) const TOUR: &str = "
    select cw cw ccw select  select cw back
    cw select 2s
    cw select cw select
    cw select  select cw select select  cw select select cw select select  back
    cw select cw select select select select
    cw select cw select select
    cw select cw select
    cw cw select back";

#[track_caller]
pub(crate) fn assert_toured(device: &Device<(Everything, TextBuffer<4>)>) {
    let changed = Everything {
        level: 6,
        on: true,
        mode: 1,
        time: Time::new(1, 0, 0).unwrap(),
        date: Date::new(2030, 2, 1).unwrap(),
        address: Ipv4Addr::new(11, 0, 0, 1),
        name: "A".try_into().unwrap(),
        erased: true,
    };
    assert_eq!(device.state.0, changed);
    assert_eq!(device.events, [[Event::Committed; 7].as_slice(), &[Event::Fired]].concat());
}
