//! The console, whose messages need no allocator.

use measure::{FromPairs, Measured, console};

use crate::{Expected, Printer, Supply};

#[track_caller]
fn assert_answers(settings: &mut impl Measured, line: &str, answer: &str) {
    let mut rest = Expected(answer);
    let outcome = console::run(settings, line, &mut rest);
    assert!(rest.0.is_empty(), "the answer to `{line}` lacks `{}`", rest.0);
    assert_eq!(outcome.is_err(), answer.starts_with("error: "), "{line}");
}

pub fn a_refusal_says_why_with_no_allocator() {
    let mut printer = Printer::default();
    for (line, answer) in [
        ("set heaters[1].target 410 F", "heaters[1].target = 210 °C\n"),
        (
            "set heaters[0].target 900 F",
            "error: cannot set `heaters[0].target` to `900 F`: it must be at most 300 °C\n",
        ),
        (
            "set heaters[0].target -1e39 C",
            "error: cannot set `heaters[0].target` to `-1e39 C`: it must be at most 300 °C, and fit in f32\n",
        ),
        (
            "set heaters[0] x",
            "error: cannot set `heaters[0]` to `x`: set its fields one by one (`list` shows them)\n",
        ),
        ("set heaters[0].ticks 13", "error: cannot set `heaters[0].ticks` to `13`: unlucky\n"),
        ("set heaters[0].ticks 1200e-2", "heaters[0].ticks = 12\n"),
    ] {
        assert_answers(&mut printer, line, answer);
    }

    let mut supply = Supply::from_pairs([("source", "battery")]).unwrap();
    let answer = "source.voltage = 230 V\nsource = Mains\n";
    assert_answers(&mut supply, "set source.voltage 0.23 kV; source mains", answer);
}
