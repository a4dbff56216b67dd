//! Serializing and deserializing each type of field, in each format.

use std::time::Duration;

use measure::{prelude::*, units::*};
use serde_json::json;

use crate::formats::*;

measure::unit! {
    CUBITS: Length ["cbt", "cubit", "cubits"] = 18 * INCHES;
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Counts {
    #[measure(unit = "B")]
    size: u64,
    #[measure(unit = "ns")]
    offset: i64,
    #[measure(unit = "B", bare)]
    quota: u64,
    #[measure(unit = "µm")]
    travel: Vec<i128>,
}

#[test]
fn wide_integers_keep_every_digit() {
    for size in [0, (1 << 53) - 1, 1 << 53, (1 << 53) + 1, i64::MAX as u64, u64::MAX] {
        let travel = vec![i128::MIN, size.into(), i128::MAX];
        assert_round_trip(&Counts {
            size,
            offset: (size as i64).wrapping_neg(),
            quota: size,
            travel,
        });
    }
    let counts = Counts { size: u64::MAX, offset: i64::MIN, quota: (1 << 53) + 1, travel: vec![] };
    let expected = json!({
        "size": "18446744073709551615 B", "offset": "-9223372036854775808 ns",
        "quota": 9007199254740993_u64, "travel": [],
    });
    assert_eq!(written(&counts), expected);
}

#[test]
fn an_integer_is_never_rounded_or_wrapped() {
    for (size, cause) in
        [("1.5 B", "whole"), ("-1 B", "`u64`"), ("18446744073709551616 B", "`u64`")]
    {
        let message = refusal::<Counts>(json!({ "size": size }));
        assert!(message.starts_with("size: ") && message.contains(cause), "{message}");
    }
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Floats {
    #[measure(unit = "m")]
    narrow: f32,
    #[measure(unit = "m", bare)]
    bare: f32,
}

#[test]
fn an_f32_is_written_with_its_own_digits_and_reads_back() {
    assert_eq!(
        written(&Floats { narrow: 0.1, bare: 0.1 }),
        json!({ "narrow": "0.1 m", "bare": 0.1 })
    );
    let mut random = fastrand::Rng::with_seed(32);
    let random = (0..300).map(|_| f32::from_bits(random.u32(..f32::MAX.to_bits())));
    for number in random.chain([f32::MAX, f32::MIN_POSITIVE, 1e-45]) {
        assert_round_trip(&Floats { narrow: number, bare: -number });
    }
}

#[test]
fn a_float_field_takes_no_infinity_from_a_text_format() {
    assert!(
        refusal::<Floats>(json!({ "narrow": "1e39 m" }))
            .starts_with("narrow: the value is too large")
    );
    for bare in ["inf", "nan", "1e39"] {
        let error =
            toml::from_str::<Floats>(&format!("narrow = '1 m'\nbare = {bare}")).unwrap_err();
        assert!(error.message().starts_with("bare: "), "{error}");
    }
    let endless = Floats { narrow: f32::INFINITY, bare: f32::NEG_INFINITY };
    assert_copies(&endless, copies_via_positional_formats(&endless));
    assert!(serde_json::to_string(&Floats { narrow: 0.0, ..endless }).is_err());
}

#[test]
fn only_a_bare_field_takes_a_plain_number() {
    assert_eq!(read::<Floats>(json!({ "narrow": "1 m", "bare": 2 })).bare, 2.0);
    assert_eq!(read::<Floats>(json!({ "narrow": "1 m", "bare": "2 km" })).bare, 2000.0);
    assert_eq!(
        refusal::<Floats>(json!({ "narrow": 2 })),
        "narrow: 2 has no unit: write one, as in `2 m`"
    );
}

#[derive(Debug, Default, PartialEq, Measured)]
#[measure(serde)]
struct Optional {
    #[measure(unit = "mm")]
    gap: Option<f64>,
    #[measure(default = "2 ft")]
    reach: Option<Length>,
    #[measure(max = 9)]
    count: Option<u8>,
}

#[test]
fn a_missing_key_is_the_default_and_null_is_none() {
    assert_eq!(
        read::<Optional>(json!({})),
        Optional { reach: Some(2 * FEET), ..Optional::default() }
    );
    let nulls = json!({ "gap": null, "reach": null, "count": null });
    assert_eq!((read(nulls.clone()), written(&Optional::default())), (Optional::default(), nulls));
    assert_round_trip(&Optional { gap: None, reach: Some(1 * YARDS), count: Some(9) });
    assert_round_trip(&Optional { gap: Some(0.5), reach: Some(1 * YARDS), count: None });
    assert_eq!(refusal::<Floats>(json!({})), "missing field `narrow`");
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Lists {
    #[measure(unit = "mm", max = 100)]
    corner: [f32; 2],
    #[measure]
    loads: Vec<Mass>,
    #[measure(unit = "s", bare)]
    laps: Option<Vec<u16>>,
}

#[test]
fn a_list_holds_each_entry_in_its_own_unit() {
    let lists: Lists = read(
        json!({ "corner": ["1 in", "2 cm"], "loads": ["1 lb", "2 kg"], "laps": [1, "1 min"] }),
    );
    assert_eq!(
        written(&lists),
        json!({ "corner": ["25.4 mm", "20 mm"], "loads": ["1 lb", "2 kg"], "laps": [1, 60] })
    );
    assert_round_trip(&lists);
}

#[test]
fn an_error_in_a_list_names_the_entry() {
    for (wrong, start) in [
        (json!({ "corner": ["1 mm", "1 m"] }), "corner[1]: 1 m is out of range"),
        (json!({ "loads": ["1 kg", "1 kg", "1 m"] }), "loads[2]: `1 m` is a length"),
        (json!({ "corner": ["1 mm"] }), "corner: this list needs 2 entries"),
        (json!({ "corner": ["1 mm", "1 mm", "1 mm"] }), "corner: this list has only 2 entries"),
        (json!({ "loads": "1 kg" }), "invalid type: string \"1 kg\", expected loads to be a list"),
    ] {
        let message = refusal::<Lists>(wrong);
        assert!(message.starts_with(start), "{message}");
    }
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Timer {
    #[measure]
    wait: Duration,
}

#[test]
fn a_duration_keeps_every_nanosecond() {
    let mut random = fastrand::Rng::with_seed(9);
    let random = (0..300)
        .map(|_| Duration::new(random.u64(..) >> random.u32(..64), random.u32(..1_000_000_000)));
    for wait in random.chain([Duration::ZERO, Duration::from_nanos(1), Duration::MAX]) {
        assert_round_trip(&Timer { wait });
    }
    assert_eq!(written(&Timer { wait: Duration::from_millis(1500) }), json!({ "wait": "1.5 s" }));
    assert_eq!(read::<Timer>(json!({ "wait": "1h30m" })).wait, Duration::from_secs(5400));
    assert!(refusal::<Timer>(json!({ "wait": "-1 s" })).starts_with("wait: -1 s is out of range"));
}

#[test]
fn a_field_in_a_users_unit_reads_that_unit_and_writes_the_base_unit() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Ark {
        #[measure(unit = CUBITS, quantity = Length)]
        length: u32,
    }

    let ark: Ark = read(json!({ "length": "300 cubits" }));
    assert_eq!(written(&ark), json!({ "length": "137.16 m" }));
    for length in [1, 300, u32::MAX] {
        assert_round_trip(&Ark { length });
    }
}

#[test]
fn a_field_that_is_a_pure_number_round_trips() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Shares {
        #[measure(unit = "%")]
        fan: u8,
        #[measure]
        gain: Ratio,
    }

    assert_round_trip(&Shares { fan: 45, gain: 0.5 * ONE });
    assert!(refusal::<Shares>(json!({ "fan": 45 })).starts_with("fan: 45 has no unit"));
}

#[test]
fn a_likely_typo_of_the_unit_is_refused_in_text_and_in_a_pair() {
    #[derive(Debug, Measured)]
    #[measure(serde)]
    struct Link {
        #[measure]
        timeout: std::time::Duration,
    }
    for timeout in [json!("250 Ms"), json!([250, "Ms"]), json!([2.5, "Ms"])] {
        let message = refusal::<Link>(json!({ "timeout": timeout }));
        assert!(message.contains("write `megaseconds` or `ms`"), "{message}");
    }
}
