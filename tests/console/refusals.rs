//! A bad line changes nothing, and its answer says why.

use std::time::Duration;

use measure::ErrorKind::{self, *};
use measure::Measured;

use crate::machine::Machine;
use crate::refusal;

#[track_caller]
fn assert_refused(line: &str, kind: ErrorKind, message: &str) {
    let mut machine = Machine::default();
    assert_eq!(refusal(&mut machine, line), (kind, format!("error: {message}\n")));
    assert_eq!(machine.state(), Machine::default().state());
}

#[test]
fn a_value_is_refused_with_what_the_field_takes() {
    for (path, text, kind, reason) in [
        ("target", "900 F", OutOfRange, "it must be from 0 °C to 300 °C"),
        ("duty", "-5 %", OutOfRange, "it must be at most 100 %, and fit in u8"),
        ("gain", "1e39", OutOfRange, "it must fit in f32"),
        ("wait", "2 h", OutOfRange, "it must be at most 1 h"),
        ("target", "20", MissingUnit, "give it in one of these units: °C, mK, °F, °R, K"),
        ("target", "5 kg", UnknownUnit, "give it in one of these units: °C, mK, °F, °R, K"),
        ("soak", "1.5 ms", Inexact, "it must be a whole number of ms"),
        ("count", "1.5", Inexact, "it must be a whole number"),
        ("count", "1e39", OutOfRange, "it must fit in i128"),
        ("gain", "1,5", Syntax, "write a plain number, such as 1250.5"),
        ("flow", "1.5 L/s", Syntax, "write a plain number, such as 1250,5"),
        ("gain", "NaN", Syntax, "write a plain number, such as 1250.5"),
        ("gain", "1e999", Syntax, "the exponent is out of range"),
        ("on", "maybe", Syntax, "write `true` or `false`"),
        ("span", "1 m", Syntax, "give every entry, with a comma and a space between them"),
        ("fan", "fast", Syntax, "name one of these variants: Off, Fixed, Tracking, Looped"),
        ("target", "260 C", Rejected, "the target is above the cutout"),
    ] {
        let message = format!("cannot set `{path}` to `{text}`: {reason}");
        assert_refused(&format!("set {path} {text}"), kind, &message);
    }
}

#[test]
fn a_refusal_names_the_type_only_for_a_value_that_the_type_cannot_hold() {
    #[derive(Default, Measured)]
    struct OneBound {
        #[measure(unit = "°C", max = 300)]
        heat: f32,
        #[measure(unit = "°C", max = 100)]
        water: u8,
        #[measure(min = 10)]
        laps: u8,
        #[measure(max = 9999)]
        code: u16,
        #[measure(max = "1 h")]
        wait: Duration,
    }
    for (path, text, limits) in [
        ("heat", "900 F", "at most 300 °C"),
        ("heat", "-1e39 C", "at most 300 °C, and fit in f32"),
        ("water", "300 C", "at most 100 °C"),
        ("water", "14 F", "at most 100 °C, and fit in u8"),
        ("laps", "9", "at least 10"),
        ("laps", "-1", "at least 10"),
        ("laps", "256", "at least 10, and fit in u8"),
        ("code", "70000", "at most 9999"),
        ("wait", "2 h", "at most 1 h"),
        ("wait", "-1 s", "at most 1 h, and fit in Duration"),
    ] {
        let answer = format!("error: cannot set `{path}` to `{text}`: it must be {limits}\n");
        let line = format!("set {path} {text}");
        assert_eq!(refusal(&mut OneBound::default(), &line), (OutOfRange, answer));
    }
}

#[test]
fn a_tiny_number_rounds_to_zero_and_a_huge_one_does_not_fit() {
    for text in ["1e-38", "1e-39", "1e-50", "-1e-50"] {
        let line = format!("set steps {text}");
        assert_eq!(crate::answer(&mut Machine::default(), &line), "steps = 0\n");
    }
    assert_refused(
        "set steps 1e50",
        OutOfRange,
        "cannot set `steps` to `1e50`: it must fit in u16",
    );
}

#[test]
fn a_path_is_refused_with_the_cause() {
    for (line, kind, message) in [
        (
            "set traget 20 C",
            UnknownField,
            "cannot set `traget`: no such setting (`list` shows them)",
        ),
        ("set serial 1", ReadOnly, "cannot set `serial`: this field is read-only"),
        (
            "get loops[2]",
            UnknownField,
            "cannot show `loops[2]`: no such setting (`list` shows them)",
        ),
        ("get loops", Unsupported, "cannot show `loops`: it has no text (`list` shows its parts)"),
        ("set fan tracking", MissingField, "cannot set `fan`: `speed` needs a value"),
    ] {
        assert_refused(line, kind, message);
    }
}

#[test]
fn the_refusal_of_several_settings_names_the_one_at_fault() {
    for (line, kind, message) in [
        (
            "set on true; duty 120 %",
            OutOfRange,
            "cannot set `duty` to `120 %`: it must be at most 100 %",
        ),
        (
            "set fan tracking; fan.speed 666 rpm",
            Rejected,
            "cannot set `fan.speed` to `666 rpm`: it resonates",
        ),
        (
            "set on true; target 260 C",
            Rejected,
            "cannot set these together: the target is above the cutout",
        ),
        (
            "set on true; on false",
            Ambiguous,
            "cannot set `on` to `false`: this field is given twice",
        ),
    ] {
        assert_refused(line, kind, message);
    }
}

#[test]
fn a_line_that_is_no_command_is_refused_whole() {
    for (line, kind, message) in [
        ("reboot", Syntax, "unknown command: use `get`, `set`, `list` or `help`"),
        ("get", Syntax, "name a setting: `get PATH`"),
        ("set", Syntax, "name a setting and its value: `set PATH VALUE`"),
        ("set on true\nset duty 1 %", Syntax, "the line has a control character in it"),
        (&format!("set {}", "on true;".repeat(17)), TooLarge, "one line sets at most 16 settings"),
    ] {
        assert_refused(line, kind, message);
    }
}

#[test]
fn the_answer_to_a_very_long_line_is_short() {
    for start in
        ["", "get ", "list ", "set ", "set gain ", "set target 1 ", "set fan ", "set span "]
    {
        for filler in ["9", "é", "[", "a.", "1 m, "] {
            let (_, out) =
                refusal(&mut Machine::default(), &(start.to_owned() + &filler.repeat(50_000)));
            assert!(out.chars().count() < 200, "{out}");
        }
    }
}
