//! Whole shows, as they look. `{` and `}` mark a cut, `*` an abbreviation and `:` a passive selection.
//! `v` is a spare cell, `_` follows the cursor's cell, and `|` parts two rows.

use super::fake::Case;
use crate::menu::row::layout::Focus::{self, Active, Busy, Passive, Unselected};
use crate::menu::row::layout::Shape::{self, Field, List, Single, Stack};
use crate::menu::row::layout::Style::{self, Answers, Bar, Closed, Fields, Marker, Open, Text};
use crate::menu::row::layout::{Classic, Readable, RowSpec};

/// A text may have a short form after a `|`.
fn item(
    (shape, columns): (Shape, u8),
    style: Style,
    focus: Focus,
    label: &'static str,
    value: &'static str,
) -> Case<'static> {
    let [label, value] = [label, value].map(|text| text.split_once('|').map_or([text; 2], <[_; 2]>::from));
    Case { spec: RowSpec { columns, shape, style, focus, cursor: 0 }, label, value }
}

impl Case<'_> {
    fn cursor(self, cell: u8) -> Self {
        Self { spec: RowSpec { cursor: cell, ..self.spec }, ..self }
    }

    #[track_caller]
    fn classic(self, show: &[&str]) -> Self {
        assert_eq!(self.rows::<Classic>(), show);
        self
    }

    #[track_caller]
    fn readable(self, show: &[&str]) -> Self {
        assert_eq!(self.rows::<Readable>(), show);
        self
    }
}

const WIDE: (Shape, u8) = (List, 16);
const NARROW: (Shape, u8) = (Stack, 8);
const TINY: (Shape, u8) = (Single, 8);
const LINE: (Shape, u8) = (Single, 16);
const FIELD: (Shape, u8) = (Field, 6);

#[test]
fn the_shape_follows_the_size() {
    let sizes = [(16, 0), (16, 1), (11, 2), (12, 2), (8, 4), (20, 4)];
    assert_eq!(
        sizes.map(|(columns, rows)| Shape::of(columns, rows)),
        [Single, Single, Stack, List, Stack, List]
    );
}

#[test]
fn a_list_row_with_room_to_spare() {
    item(WIDE, Closed, Active, "Target", "18.0C")
        .classic(&[">Target  18.0C v"])
        .readable(&[">Target   18.0Cv"]);
    item(WIDE, Closed, Unselected, "Target", "18.0C")
        .classic(&[" Target  18.0C v"])
        .readable(&[" Target   18.0Cv"]);
    item(WIDE, Closed, Passive, "Beer", "19.5C")
        .classic(&[">Beer    19.5C v"])
        .readable(&[":Beer     19.5Cv"]);
    item(WIDE, Open, Active, "Target", "18.0C")
        .classic(&[">Target [18.0C]v"])
        .readable(&[">Target  [18.0C]"]);
    item(WIDE, Marker, Active, "Clock", ">").classic(&[">Clock       > v"]).readable(&[">Clock        >v"]);
    item(WIDE, Closed, Active, "Start", "").classic(&[">Start         v"]).readable(&[">Start         v"]);
}

#[test]
fn a_list_row_that_is_just_full() {
    item(WIDE, Closed, Unselected, "Cool delay", "5min")
        .classic(&[" Cool del 5min v"])
        .readable(&[" Cool delay 5min"]);
    item(WIDE, Open, Busy, "Cool delay", "5min")
        .classic(&[">Cool del[5min]v"])
        .readable(&[">Cool delay=5min_"]);
    item(WIDE, Marker, Unselected, "Fourteen cells", ">")
        .classic(&[" Fourteen cel> v"])
        .readable(&[" Fourteen cells>"]);
    item(WIDE, Closed, Unselected, "Fifteen letters", "")
        .classic(&[" Fifteen lette v"])
        .readable(&[" Fifteen letters"]);
    item(WIDE, Closed, Unselected, "Date", "2028-01-31")
        .classic(&[" Date          v"])
        .readable(&[" Date 2028-01-31"]);
}

#[test]
fn a_cut_label_keeps_what_tells_it_from_its_neighbours() {
    item(WIDE, Closed, Unselected, "Offset A", "-10.5deg")
        .classic(&[" Offs -10.5deg v"])
        .readable(&[" Off* A -10.5deg"]);
    item(WIDE, Closed, Unselected, "Thermocouple12", "Off").readable(&[" Thermoco*12 Off"]);
    item(WIDE, Closed, Unselected, "Temperature", "21.5C").readable(&[" Temperat* 21.5C"]);
    item(WIDE, Closed, Unselected, "Display brightness", "100%").readable(&[" Display b* 100%"]);
    item(WIDE, Closed, Unselected, "Max temperature", "100%").readable(&[" Max tempe* 100%"]);
    item(WIDE, Closed, Unselected, "Heater temperature", "1000.0C").readable(&[" Hea* t* 1000.0C"]);
    item(WIDE, Closed, Unselected, "Heat temperature", "1000.0C").readable(&[" Heat t* 1000.0C"]);
    item(WIDE, Closed, Unselected, "Fan run time 2", "1000.0C").readable(&[" Fan r*2 1000.0C"]);
    item(WIDE, Closed, Unselected, "Zone 1 heater A", "1000.0C").readable(&[" Zone* A 1000.0C"]);
    item(WIDE, Closed, Unselected, "Heater limit", "1000.00C").readable(&[" Heate* 1000.00C"]);
}

#[test]
fn a_short_form_is_used_only_where_the_full_one_does_not_fit() {
    item(WIDE, Closed, Active, "Contrast|Cont", "40%")
        .classic(&[">Contrast  40% v"])
        .readable(&[">Contrast   40%v"]);
    item(WIDE, Closed, Active, "Display contrast|Contrast", "40%")
        .classic(&[">Contrast  40% v"])
        .readable(&[">Contrast   40%v"]);
    item(WIDE, Closed, Active, "Fan", "Automatic|Auto").readable(&[">Fan  Automaticv"]);
    item(WIDE, Closed, Active, "Heater", "Automatic|Auto").readable(&[">Heater    Autov"]);
    item(TINY, Closed, Active, "Ventilation|Fan mode", "Automatic|Auto").readable(&["Fan mode", "   Autov"]);
}

#[test]
fn a_selected_label_scrolls_beside_its_value() {
    item(WIDE, Closed, Active, "Brightness", "100.0%")
        .classic(&[
            ">Bright 100.0% v",
            ">rightn 100.0% v",
            ">ightne 100.0% v",
            ">ghtnes 100.0% v",
            ">htness 100.0% v",
        ])
        .readable(&[">Brightn* 100.0%", ">{ightne} 100.0%", ">{ghtness 100.0%"]);
    item(WIDE, Open, Active, "Brightness", "100.0%").classic(&[">Bright[100.0%]v"]).readable(&[
        ">Brightn*=100.0%_",
        ">{ightne}=100.0%_",
        ">{ghtness=100.0%_",
    ]);
    item(WIDE, Open, Busy, "Brightness", "100.0%")
        .classic(&[">Bright[100.0%]v"])
        .readable(&[">Brightn*=100.0%_"]);
}

#[test]
fn a_long_value_in_a_list() {
    item(WIDE, Closed, Active, "Language", "English")
        .classic(&[">Language      v", ">Langu English v"])
        .readable(&[">Langua* English", ">{nguage English"]);
    item(WIDE, Closed, Unselected, "Language", "Portuguese")
        .classic(&[" Language      v"])
        .readable(&[" Lan* Portuguese"]);
    item(WIDE, Closed, Unselected, "IP", "192.168.100.200")
        .classic(&[" IP            v"])
        .readable(&[" IP 192.168.100}"]);
    item(WIDE, Closed, Active, "IP", "192.168.100.200")
        .classic(&[">IP            v", ">192.168.100.} v", ">{2.168.100.2} v", ">{.168.100.200 v"])
        .readable(&[">IP 192.168.100}", ">IP {168.100.200"]);
    item(WIDE, Closed, Unselected, "Gateway", "192.168.100.200").readable(&[" Gate*  192.168}"]);
}

#[test]
fn an_editor_in_a_list_gives_up_markers_before_any_of_its_value() {
    item(WIDE, Fields, Active, "Date", "2028-01-31")
        .cursor(3)
        .classic(&[">  [2028_-01-31]v"])
        .readable(&[">Date=2028_-01-31"]);
    item(WIDE, Fields, Busy, "IP", "192.168.1.20")
        .cursor(6)
        .classic(&[">[192.168_.1.20]v"])
        .readable(&[">IP=192.168_.1.20"]);
    item(WIDE, Fields, Busy, "IP", "192.168.100.20")
        .cursor(6)
        .classic(&["[192.168_.100.20]"])
        .readable(&["IP              |[192.168_.100.20]"]);
    item(WIDE, Fields, Busy, "IP", "192.168.100.201")
        .cursor(14)
        .classic(&[" 192.168.100.201_"])
        .readable(&["IP              | 192.168.100.201_"]);
    item(WIDE, Bar, Busy, "Volume", "40%")
        .classic(&[">Volume   [40%]v"])
        .readable(&["Volume          |           [40%]"]);
    item(WIDE, Text, Busy, "Name", "LAB")
        .cursor(2)
        .classic(&[">Name     [LAB_]v"])
        .readable(&["Name            |           [LAB_]"]);
}

#[test]
fn a_question_stands_above_its_answers_or_takes_turns_with_them() {
    item(WIDE, Answers, Active, "Erase?", "[No] Yes|[No]").readable(&["Erase?          |        [No] Yes"]);
    item(LINE, Answers, Active, "Erase?", "[No] Yes|[No]").readable(&["Erase? [No] Yes "]);
    item(TINY, Answers, Active, "Erase?", "[No] Yes|[No]").readable(&["Erase?  ", "[No] Yes"]);
    item(TINY, Answers, Active, "Erase?", "[Nein] Ja|[Nein]").readable(&["Erase?  ", "  [Nein]"]);
}

#[test]
fn on_two_narrow_rows_the_label_stands_above_the_value() {
    item(NARROW, Closed, Active, "Volume", "40%")
        .classic(&["Volume  |   40% v"])
        .readable(&["Volume v|    40%v"]);
    item(NARROW, Open, Active, "Volume", "40%")
        .classic(&["Volume  |   [40%]"])
        .readable(&["Volume  |   [40%]"]);
    item(NARROW, Closed, Active, "Setpoint", "100.0C")
        .classic(&["Setpoint|  100.0C"])
        .readable(&["Setpoint| 100.0Cv"]);
    item(NARROW, Open, Active, "Setpoint", "1000.0C")
        .classic(&["Setpoint| 1000.0C_"])
        .readable(&["Setpoint| 1000.0C_"]);
    item(NARROW, Closed, Active, "Start", "")
        .classic(&["Start   |       v"])
        .readable(&["Start  v|       v"]);
    item(NARROW, Closed, Active, "Frequency", "14.074.000")
        .classic(&[
            "Frequenc|14.074.}",
            "requency|14.074.}",
            "Frequenc|14.074.}",
            "Frequenc|{.074.0}",
            "Frequenc|{074.000",
        ])
        .readable(&["Frequen*| 14.074}", "{equency| 14.074}", "Frequen*| 14.074}", "Frequen*|{074.000"]);
}

#[test]
fn a_long_value_follows_its_cursor() {
    item(NARROW, Fields, Busy, "Date", "2028-01-31")
        .cursor(3)
        .classic(&["Date    |2028_-01}"])
        .readable(&["Date    |2028_-01}"]);
    item(NARROW, Fields, Busy, "Date", "2028-01-31")
        .cursor(9)
        .classic(&["Date    |{8-01-31_"])
        .readable(&["Date    |  {01-31_"]);
    item(NARROW, Text, Busy, "Name", "BIG RED BARN")
        .cursor(7)
        .classic(&["Name    |BIG RED _"])
        .readable(&["Name    |{ED _BARN"]);
    item(NARROW, Text, Busy, "Name", "BIG RED BARN").cursor(6).readable(&["Name    |BIG RED_}"]);
    item(NARROW, Text, Busy, "Name", "BIG RED BARN")
        .cursor(11)
        .classic(&["Name    |RED BARN_"])
        .readable(&["Name    |{ED BARN_"]);
}

#[test]
fn on_one_row_label_and_value_share_it_or_take_turns() {
    item(TINY, Closed, Active, "Fan", "On").classic(&["Fan On v"]).readable(&["Fan  Onv"]);
    item(TINY, Closed, Active, "Volume", "40%")
        .classic(&["Volume v", "Volu 40%"])
        .readable(&["Volume v", "    40%v"]);
    item(TINY, Closed, Active, "Volume", "100.0%")
        .classic(&["Volume v", "  100.0%"])
        .readable(&["Volume v", " 100.0%v"]);
    item(TINY, Open, Active, "Volume", "40%").classic(&["   [40%]"]).readable(&["Volume  ", "   [40%]"]);
    item(TINY, Open, Busy, "Volume", "40%").classic(&["   [40%]"]).readable(&["   [40%]"]);
    item(TINY, Open, Active, "Fan", "On").classic(&["Fan [On]"]).readable(&["Fan [On]"]);
    item(TINY, Open, Active, "Heat", "40%").readable(&["Heat=40%_"]);
    item(TINY, Open, Busy, "Volume", "1000.0%").classic(&[" 1000.0%_"]).readable(&[" 1000.0%_"]);
    item(TINY, Marker, Active, "Settings", ">").classic(&["Setting>", "ettings>"]).readable(&["Settings"]);
    item(TINY, Closed, Active, "Start", "").classic(&["Start  v"]).readable(&["Start  v"]);
    item(LINE, Closed, Active, "Volume", "40%")
        .classic(&["Volume     40% v"])
        .readable(&["Volume      40%v"]);
    item(LINE, Closed, Active, "Main volume", "40%")
        .classic(&["Main volume  40%"])
        .readable(&["Main volume 40%v"]);
}

#[test]
fn a_field_has_only_its_value_or_else_its_label() {
    item(FIELD, Closed, Unselected, "Volts", "12V").readable(&["  12V "]);
    item(FIELD, Closed, Active, "Volts", "12V").readable(&[" >12V "]);
    item(FIELD, Closed, Passive, "Volts", "12.0V").readable(&[":12.0V"]);
    item(FIELD, Open, Active, "Volts", "12V").readable(&[" [12V]"]);
    item(FIELD, Open, Active, "Volts", "12.0V").readable(&["=12.0V_"]);
    item(FIELD, Closed, Active, "Volts", "12.00V").readable(&["  >12}", " >{00V"]);
    item(FIELD, Closed, Active, "Go", "").readable(&["  >Go "]);
    item(FIELD, Marker, Active, "Settings|Setup", ">").readable(&[">Setup"]);
}

#[test]
fn an_abbreviation_keeps_a_last_word_that_just_fits_and_has_no_blank_before_its_mark() {
    item(WIDE, Closed, Unselected, "Thermocouple top", "100.0C").readable(&[" The* top 100.0C"]);
    item(WIDE, Closed, Unselected, "Heat pump A", "100.0C").readable(&[" Heat*  A 100.0C"]);
}

#[test]
fn a_cursor_amid_a_long_value_stays_clear_of_the_marks() {
    item(NARROW, Fields, Busy, "IP", "192.168.100.200").cursor(10).classic(&["IP      |{68.100_}"]);
}

#[test]
fn two_cells_show_only_that_there_is_a_value() {
    item((Stack, 2), Closed, Active, "Hz", "123").readable(&["Hz| {"]);
}

#[test]
fn the_narrowest_list_still_shares_a_row() {
    item((List, 12), Closed, Unselected, "Setpoint", "100").readable(&[" Setpoi* 100"]);
    item((List, 12), Open, Busy, "Setpoint", "100").readable(&[">Setpoi*=100_"]);
}
