//! Values by name, and several writes at once.

use measure::ErrorKind::{Ambiguous, Rejected, Syntax, Unsupported, WrongDimension};
use measure::{Value, prelude::*, units::*};

use crate::journal::{self, note};
use crate::refusal;

#[derive(Default)]
struct NoText;

#[derive(Default, Measured)]
#[measure(check = |band| if band.low <= band.high { Ok(()) } else { Err("crossed") })]
struct Band {
    #[measure(alias = "floor", on_set = |band, _| note(format!("low, under {}", band.high)))]
    low: u8,
    #[measure(on_set = |_, _| note("high"))]
    high: u8,
    #[measure]
    gain: Option<f64>,
    #[measure]
    is_on: bool,
    #[measure]
    title: String,
    #[measure(unit = "m")]
    masts: [f64; 2],
    #[measure]
    mute: NoText,
}

#[test]
fn a_batch_is_checked_at_its_end_and_then_fires_hooks_in_order() {
    let band: &mut dyn Measured = &mut Band::default();
    band.set_all_by_name(&[("low", "5"), ("high", "7")]).unwrap();
    assert_eq!(journal::take(), ["low, under 7", "high"]);
}

#[test]
fn a_refused_batch_changes_nothing_and_fires_no_hook() {
    let mut band = Band::default();
    for (last, kind) in [
        (("high", "4"), Rejected),
        (("high", "x"), Syntax),
        (("floor", "0"), Ambiguous),
        (("masts", "1 m, 2 m"), Ambiguous),
    ] {
        assert_eq!(
            refusal(band.set_all_by_name(&[("low", "5"), ("masts[0]", "1 m"), last])).0,
            kind
        );
        assert_eq!((band.low, band.high, band.masts), (0, 0, [0.0; 2]));
    }
    assert!(journal::take().is_empty());
}

#[test]
fn a_value_reads_back_both_as_itself_and_as_its_text() {
    let masts = Value::List(vec![(1 * METERS).into(), (2 * METERS).into()]);
    for (name, value) in [
        ("high", 3.into()),
        ("gain", 0.5.into()),
        ("gain", Value::None),
        ("is_on", true.into()),
        ("title", "a, b".into()),
        ("masts", masts),
    ] {
        let (mut direct, mut by_text) = (Band::default(), Band::default());
        direct.set_value_by_name(name, &value).unwrap();
        by_text.set_by_name(name, &value.to_string()).unwrap();
        assert_eq!(direct.get_by_name(name).unwrap(), value);
        assert_eq!(by_text.get_by_name(name).unwrap(), value);
    }
    let mass = (1 * KILOGRAMS).into();
    assert_eq!(refusal(Band::default().set_value_by_name("masts[0]", &mass)).0, WrongDimension);
}

#[test]
fn a_type_with_no_text_form_is_unsupported_by_name() {
    let mut band = Band::default();
    assert_eq!(refusal(band.get_by_name("mute")), (Unsupported, "mute".into()));
    assert_eq!(refusal(band.set_by_name("mute", "x")), (Unsupported, "mute".into()));
}

#[test]
fn a_precision_cuts_only_numbers_short() {
    let shown =
        [1.26.into(), false.into(), "hello".into()].map(|v: measure::Value| format!("{v:6.1}"));
    assert_eq!(shown, ["   1.3", "false ", "hello "]);
}

#[test]
fn the_hint_for_a_number_with_no_unit_keeps_its_meaning() {
    #[derive(Default, Measured)]
    struct Pump {
        #[measure]
        efficiency: measure::Ratio,
        #[measure(unit = "mm")]
        bore: f64,
    }
    let mut pump = Pump::default();
    let errors =
        [pump.set_value_by_name("efficiency", &0.7.into()), pump.set_by_name("bore", "40")];
    let [ratio, length] = errors.map(|error| error.unwrap_err().to_string());
    assert!(
        ratio.ends_with("as in `70 %`") && length.ends_with("such as `mm`"),
        "{ratio}; {length}"
    );
}

#[test]
fn the_parts_of_a_value_are_one_step_on() {
    #[derive(Measured)]
    struct Motor {
        #[measure(unit = "rpm")]
        speed: f64,
    }
    #[derive(Measured)]
    enum Drive {
        Idle,
        Single(#[measure(nested)] Motor),
        Several(#[measure(nested)] Vec<Motor>),
    }
    #[derive(Measured)]
    struct Cart {
        #[measure(nested)]
        axles: std::collections::BTreeMap<String, Drive>,
        #[measure(nested)]
        winch: Option<Box<Motor>>,
    }
    let motor = || Motor { speed: 0.0 };
    let axles =
        [("a]", Drive::Idle), ("b", Drive::Single(motor())), ("c", Drive::Several(vec![motor()]))];
    let mut cart =
        Cart { axles: axles.map(|(key, drive)| (key.into(), drive)).into(), winch: None };
    let axles = cart.parts_by_name("axles").unwrap();
    assert_eq!(axles, ["axles[\"a]\"]", "axles[b]", "axles[c]"]);
    let parts: Vec<_> = axles.iter().map(|path| cart.parts_by_name(path).unwrap()).collect();
    assert_eq!(parts, [&[][..], &["axles[b].speed"], &["axles[c][0]"]]);
    assert!(cart.parts_by_name("winch").unwrap().is_empty());
    cart.winch = Some(Box::new(motor()));
    assert_eq!(cart.parts_by_name("winch").unwrap(), ["winch.speed"]);
    assert_eq!(
        cart.parts_by_name("axles[d]").unwrap_err().kind(),
        measure::ErrorKind::UnknownField
    );
}

#[test]
fn a_field_tells_whether_it_counts_and_whether_it_has_a_default() {
    type Count = u16;
    type Real = f32;

    #[derive(Measured)]
    struct Fields {
        #[measure(default)]
        a: Vec<i8>,
        #[measure(unit = "mm")]
        b: Option<Count>,
        #[measure(max = 9, default = 1)]
        c: Count,
        #[measure(unit = "mm")]
        d: Real,
        #[measure]
        e: String,
    }
    let answers = Fields::field_info().iter().map(|info| (info.is_integer(), info.has_default()));
    assert!(answers.eq([
        (true, true),
        (true, false),
        (true, true),
        (false, false),
        (false, false)
    ]));
}
