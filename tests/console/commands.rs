//! What each command answers.

use std::fmt;

use measure::{ErrorKind, console, prelude::*, units::*};

use crate::answer;
use crate::machine::Machine;

#[test]
fn set_answers_with_what_was_stored_in_the_fields_own_unit() {
    for (line, expected) in [
        ("set target 212 F\r\n", "target = 100 °C"),
        ("SET target = 300K", "target = 26.85 °C"),
        ("set cutout 70 degF", "cutout = 211 d°C"),
        ("set band 9 F", "band = 5 Δ°C"),
        ("set accel 1 ft/s^2", "accel = 304.8 mm/s²"),
        ("set ramp=2mm/s^2", "ramp = 2 mm/s²"),
        ("set soak 2 h", "soak = 7200000 ms"),
        ("set laser 40", "laser = 40 mW"),
        ("set size 16000 PiB", "size = 18014398509481984000 B"),
        ("set reach inf", "reach = inf km"),
        ("set flow 0,5 L/s", "flow = 30 L/min"),
        ("set supply 48 V", "supply = 24 V"),
        ("set gain 1e-7", "gain = 1e-7"),
        (
            "set count 1.7014118346046923173168730371588410572e38",
            "count = 170141183460469231731687303715884105720",
        ),
        ("set steps 2.4999999999", "steps = 2"),
        ("set steps 250e-2", "steps = 3"),
        ("set wait 1.5 ms", "wait = 0.0015 s"),
        ("set width 3 in", "width = 3 in"),
        ("set share 45", "share = 45 %"),
        ("set span 1 ft, 2 m;", "span = [0.3048 m, 2 m]"),
        ("set span[1] 50 cm", "span[1] = 0.5 m"),
        ("set name two words", "name = two words"),
        ("set fuel", "fuel = "),
    ] {
        assert_eq!(answer(&mut Machine::default(), line), format!("{expected}\n"));
    }
}

#[test]
fn the_settings_of_one_line_are_checked_together() {
    let mut machine = Machine::default();
    let answered =
        answer(&mut machine, "set target 280 C; cutout 290 C; fan.speed 900 rpm; fan tracking");
    assert_eq!(
        answered,
        "target = 280 °C\ncutout = 2900 d°C\nfan.speed = 900 rpm\nfan = Tracking\n"
    );
}

#[test]
fn list_has_a_line_for_each_path() {
    let mut machine = Machine::default();
    let listed = answer(&mut machine, "list");
    let paths: Vec<_> = listed.lines().map(|line| line.split(" = ").next().unwrap()).collect();
    assert_eq!(paths, machine.field_paths());
}

#[test]
fn list_with_a_path_has_only_what_is_inside_that() {
    let mut machine = Machine::default();
    answer(&mut machine, "set fan looped");
    for (line, expected) in [
        ("list loops[1]", "loops[1].gain = 0\nloops[1].rate = 0 Hz\n"),
        ("list fan", "fan = Looped\nfan.gain = 0\nfan.rate = 0 Hz\n"),
        ("list accel", "accel = 0 mm/s²\n"),
        ("list span[0]", "span[0] = 1 m\n"),
        ("list spare", ""),
    ] {
        assert_eq!(answer(&mut machine, line), expected);
    }
}

#[test]
fn help_gives_the_doc_comment_and_what_limits_the_value() {
    for (line, expected) in [
        (
            "help target",
            "target: What the block is held at.\n  type: f32\n  range: from 0 °C to 300 °C\n  units: °C, mK, °F, °R, K\n",
        ),
        ("help fan", "fan\n  variants: Off, Fixed, Tracking, Looped\n"),
        ("help on", "on\n  true or false\n"),
        ("help serial", "serial\n  type: u32\n  read-only\n"),
        ("help", "get PATH\nset PATH VALUE[; PATH VALUE]...\nlist [PATH]\nhelp [PATH]\n"),
        (" \r\n", ""),
    ] {
        assert_eq!(answer(&mut Machine::default(), line), expected);
    }
}

#[test]
fn a_bound_in_another_unit_is_shown_so_that_it_can_be_typed() {
    #[derive(Default, Measured)]
    struct Oven {
        #[measure(unit = "°C", min = "100 °F", below = "400 °F")]
        heat: f64,
        #[measure(above = "1 furlong")]
        flue: Option<Length>,
    }
    let mut oven = Oven::default();
    assert!(answer(&mut oven, "help heat").contains("at least 37.7778 °C and below 204.444 °C"));
    assert!(answer(&mut oven, "help flue").contains("above 201.168 m"));
}

#[test]
fn a_unit_that_the_console_lacks_is_shown_in_the_base_unit() {
    let mut machine = Machine { width: 1 * FURLONGS, ..Machine::default() };
    assert_eq!(answer(&mut machine, "get width"), "width = 201.168 m\n");
}

#[test]
fn hooks_run_as_they_do_for_any_write_or_read() {
    #[derive(Default, Measured)]
    struct Counted {
        #[measure(on_set = |counted, old| counted.old = *old, on_get = |counted, _| counted.reads.update(|n| n + 1))]
        level: u8,
        old: u8,
        reads: std::cell::Cell<u8>,
    }
    let mut counted = Counted { level: 3, ..Counted::default() };
    console::set(&mut counted, "level", "4").unwrap();
    answer(&mut counted, "get level");
    answer(&mut counted, "help level");
    assert_eq!((counted.level, counted.old, counted.reads.get()), (4, 3, 1));
}

#[test]
fn a_writer_that_fails_gives_io_after_the_command_has_run() {
    struct Full;

    impl fmt::Write for Full {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Err(fmt::Error)
        }
    }

    let mut machine = Machine::default();
    let error = console::run(&mut machine, "set on true", &mut Full).unwrap_err();
    assert_eq!((error.kind(), machine.on), (ErrorKind::Io, true));
    assert_eq!(console::get(&machine, "name", &mut Full).unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn a_trait_object_has_a_console_too() {
    let (mut machine, mut out) = (Machine::default(), String::new());
    console::run(&mut machine as &mut dyn Measured, "set duty 5 %", &mut out).unwrap();
    assert_eq!(out, "duty = 5 %\n");
}
