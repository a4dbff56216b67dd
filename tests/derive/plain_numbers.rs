//! `bare = "…"` and `legacy`, which give a unit to a number that has none.

use std::time::Duration;

use measure::ErrorKind::{Ambiguous, MissingUnit, OutOfRange, UnknownField};
use measure::{prelude::*, units::*};

use crate::refusal;

#[derive(Debug, PartialEq, Measured)]
#[measure(from_pairs)]
struct Cut {
    #[measure(
        unit = "mm",
        max = 50,
        legacy(key = "depth_cm", unit = "cm"),
        legacy(key = "plunge")
    )]
    depth: f64,
    #[measure(bare = "ms", default, legacy(key = "dwell_ns", unit = "ns"))]
    dwell: Duration,
    #[measure(bare = "%", default = "100 %")]
    feed: Ratio,
    #[measure(default = 1, legacy(key = "n"))]
    passes: u8,
}

#[test]
fn a_plain_number_is_in_the_unit_that_bare_names() {
    let mut cut = Cut::from_pairs([("depth", "1 mm"), ("dwell", "1500"), ("feed", "80")]).unwrap();
    assert_eq!((cut.dwell, cut.feed), (Duration::from_millis(1500), 0.8 * ONE));
    cut.set_value_by_name("dwell", &123_456_789_012_345_678_u64.into()).unwrap();
    assert_eq!(cut.dwell, Duration::from_millis(123_456_789_012_345_678));
    cut.set_by_name("dwell", "2 s").unwrap();
    assert_eq!(cut.get_by_name("dwell").unwrap().to_string(), "2 s");
    assert_eq!(Cut::DWELL.info().bare_unit(), Some(MILLISECONDS.to_any()));
}

#[test]
fn an_old_key_is_read_in_its_own_unit_or_else_the_fields() {
    let depth = |key, text| Cut::from_pairs([(key, text)]).map(|cut| cut.depth);
    assert_eq!([depth("depth_cm", "1.2"), depth("plunge", "12")], [Ok(12.0), Ok(12.0)]);
    assert_eq!(depth("depth_cm", "1 in"), Ok(25.4));
    assert_eq!(refusal(depth("depth_cm", "6")), (OutOfRange, "depth".into()));
    assert_eq!(refusal(depth("depth", "12")).0, MissingUnit);
    assert_eq!(refusal(Cut::from_pairs([("depth", "1 mm"), ("plunge", "1")])).0, Ambiguous);

    let mut cut = Cut::from_pairs([("plunge", "1"), ("n", "4"), ("dwell_ns", "7")]).unwrap();
    assert_eq!((cut.passes, cut.dwell), (4, Duration::from_nanos(7)));
    assert_eq!(refusal(cut.set_by_name("plunge", "2")).0, UnknownField);
    let units = [("depth_cm", Some(CENTIMETERS.to_any())), ("plunge", Some(MILLIMETERS.to_any()))];
    assert!(Cut::DEPTH.info().legacy_keys().eq(units));
}

#[cfg(feature = "csv")]
#[test]
fn a_table_may_have_an_old_key_as_a_header_and_a_bare_column() {
    let read =
        |table: &str| measure::table::Reader::new().read::<Cut>(table.as_bytes())?.next().unwrap();
    let cut = read("Plunge,dwell,feed,n\n12,250,50,2\n").unwrap();
    let dwell = Duration::from_millis(250);
    assert_eq!(cut, Cut { depth: 12.0, dwell, feed: 50 * PERCENT, passes: 2 });
    assert_eq!(read("depth_cm\n1.2\n").unwrap().depth, 12.0);
    assert_eq!(read("plunge (in)\n1\n").unwrap().depth, 25.4);
    assert_eq!(refusal(read("depth (mm),plunge\n1,2\n")).0, Ambiguous);
}

#[test]
fn an_old_key_may_follow_a_field_whose_kind_only_the_compiler_knows() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(from_pairs)]
    struct Pump {
        #[measure(unit = "bar", quantity = measure::GaugePressure)]
        head: f64,
        #[measure(unit = "s", legacy(key = "soak_ms", unit = "ms"))]
        soak: f64,
    }
    let pump = Pump::from_pairs([("head", "2 bar"), ("soak_ms", "1500")]);
    assert_eq!(pump, Ok(Pump { head: 2.0, soak: 1.5 }));
}
