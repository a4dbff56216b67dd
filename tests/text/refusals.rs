//! Ambiguous or misleading text is refused, with a message that says what to write.

use std::fmt::Debug;

use measure::{ErrorKind, ErrorKind::*, FromText, Parser, prelude::*, units::*};

use crate::expect::{all_are, none, reads, refused};

/// Asserts that each of the `|`-separated texts is refused with a message containing all `words`.
#[track_caller]
fn says<T: FromText + Debug>(texts: &str, words: &[&str]) {
    none(texts.split('|').filter_map(|text| match Parser::new().parse::<T>(text) {
        Err(error) if words.iter().all(|word| error.to_string().contains(word)) => None,
        outcome => Some(format!("`{text}` does not say {words:?}: {outcome:?}")),
    }));
}

#[test]
fn a_refusal_gives_the_cause_and_the_fix() {
    says::<Length>("3 inchez", &["`inchez`", "did you mean `inch"]);
    says::<Length>("3 kilometrs", &["did you mean `kilomet"]);
    says::<Temperature>("3 celcius", &["did you mean", "elsius`"]);
    says::<Length>("3 lb", &["mass", "length"]);
    says::<Mass>("6 kg 100 m", &["`m` in `6 kg 100 m` is a different kind of unit"]);
    says::<AnyQuantity>("6 kg 100 m", &["`m` in `6 kg 100 m` is a different kind of unit"]);
    refused::<Mass>(WrongDimension, "6 kg 100 m");
    says::<Length>("2,500 m", &["`2500`", "`2.500`"]);
    says::<Power>("3 mw", &["`mW`", "`MW`"]);
    says::<Mass>("3 tons", &["`short ton`", "`tonne`"]);
    says::<Time>("2:45", &["`2:45 h`", "`2:45 min`"]);
}

/// The kind and the message of the error for `text`.
fn refusal<T: FromText + Debug>(text: &str) -> (ErrorKind, String) {
    let error = Parser::new().parse::<T>(text).unwrap_err();
    (error.kind(), error.to_string())
}

#[derive(Default, Measured)]
struct Backup {
    #[measure(unit = "h")]
    interval: f64,
    #[measure(unit = "s", bare)]
    timeout: f64,
    #[measure(unit = "%")]
    quota: f64,
    #[measure(max = 9)]
    copies: u32,
}

#[test]
fn text_with_no_number_gets_an_example_with_a_unit_if_a_unit_is_needed() {
    let message = "cannot read `daily`: expected a number and a unit, such as `5 s`";
    assert_eq!(refusal::<Time>("daily"), (Syntax, message.into()));
    says::<Length>("|m|-far|ｆａｒ", &["expected a number and a unit, such as `5 m`"]);
    let plain = (Syntax, "cannot read `some`: expected a number".into());
    assert_eq!(refusal::<Ratio>("some"), plain);
    assert_eq!(refusal::<AnyQuantity>("some"), plain);
    for (field, ending) in
        [("interval", "such as `5 s`"), ("quota", "such as `5 %`"), ("timeout", "a number"), ("copies", "a number")]
    {
        let error = Backup::default().set_by_name(field, "some").unwrap_err();
        assert!(error.kind() == Syntax && error.to_string().ends_with(ending), "{error}");
    }
}

#[test]
fn text_in_quotes_is_told_to_lose_them() {
    assert_eq!(refusal::<Time>("\"4 h\""), (Syntax, "cannot read `\"4 h\"`: remove the quotes".into()));
    says::<Time>("'4 h'| \"4 h\" |“4 h”|‘4 h’|\"1:30:00\"|\"1-2 h\"", &["remove the quotes"]);
    says::<AnyUnit>("\"kg\"|'km/h'", &["remove the quotes"]);
    let error = Backup::default().set_by_name("copies", "\"3\"").unwrap_err();
    assert!(error.to_string().ends_with("remove the quotes"), "{error}");
    says::<Length>("\"|\"\"|''|\"4 m|'4 m\"", &["expected a number"]);
    all_are(63 * INCHES, "5'3\"|63\"|63''");
}

#[test]
fn of_two_equally_close_spellings_the_one_with_the_same_first_letter_is_suggested() {
    says::<VolumeFlow>("3 litres/minit", &["unknown unit `minit`", "did you mean `min"]);
    refused::<VolumeFlow>(UnknownUnit, "3 litres/minit");
    says::<Volume>("3 pinit", &["did you mean `pint`"]);
}

#[test]
fn what_people_use_in_two_meanings_is_ambiguous() {
    refused::<Mass>(Ambiguous, "1 ton|1 TONS|1 gr|1 cwt|1 MT");
    refused::<Power>(Ambiguous, "1 mw");
    refused::<Energy>(Ambiguous, "1 mwh|1 MBtu");
    refused::<Volume>(Ambiguous, "1 ML|1 mgal|1 MGAL");
    refused::<Time>(Ambiguous, "1 month|1 Months");
    refused::<Information>(Ambiguous, "1 KB|1 KBytes|1 mb|1 gb");
    refused::<Capacitance>(Ambiguous, "100 PF|10 MF");
    refused::<MassFlow>(Ambiguous, "1 ton/h");
    refused::<Ratio>(Ambiguous, "5 ppt");
}

#[test]
fn an_m_that_may_be_a_month_is_not_a_minute() {
    says::<Time>("6M|6 M|2y3m|2Y 3M|1 year 6 m|P3M|P1Y2M3D", &["probably means months", "`min`"]);
    reads(MINUTES, &[("2H15M", 135.0), ("2M30S", 2.5), ("1d 5m", 1445.0), ("6m", 6.0), ("PT3M", 3.0)]);
}

#[test]
fn a_normal_volume_is_not_nano() {
    says::<Volume>("5 NL|5 Nl|5 NmL", &["probably means normal", "liters"]);
    says::<Volume>("5 Nm3|5 NM3|5 Nm³|5 Sm3", &["probably means normal cubic meters"]);
    says::<VolumeFlow>("5 NL/h|5 Nm3/h|5 nm3/h|5 NM3/HR", &["probably means normal"]);
    says::<Density>("5 mg/Nm3", &["probably means normal"]);
    reads(CUBIC_METERS, &[("5 nL", 5e-12), ("5 nm³", 5e-27), ("5 nm^3", 5e-27)]);
}

#[test]
fn a_gauge_mark_is_never_dropped_or_taken_for_a_gram() {
    let texts = "3 barg|3 bar g|3 bar(g)|3 bar (G)|3 psig|3 PSIG|3 kPaG|3 MPa g|3 kgf/cm2G|3 kg/cm²g|3 psi gauge";
    says::<Pressure>(texts, &["gauge pressure"]);
    says::<Length>(texts, &["is a gauge pressure"]);
    all_are(3 * BARS, "3 bara|3 bar a|3 bar(a)|3 bar abs|300 kPa absolute");
    all_are(3 * MILLIMETERS_OF_MERCURY, "3 mmHg|3 mm Hg");
}

#[test]
fn a_minus_on_one_part_is_not_an_architects_dash() {
    says::<Length>("6 ft -2 in|6' -2\"|1 m -5 cm", &["one sign for the whole"]);
    all_are(74 * INCHES, "6'-2\"|6' - 2\"");
}

#[test]
fn a_small_b_is_refused_in_a_field_that_is_stored_in_bytes() {
    #[derive(Default, Measured)]
    struct Link {
        #[measure(unit = "B")]
        buffer: u32,
        #[measure(unit = "MiB")]
        cache: f64,
        #[measure(unit = "bit")]
        frame: u32,
    }
    let mut link = Link::default();
    for (field, text) in [("buffer", "64kb"), ("buffer", "2 Mb"), ("cache", "1 Gb")] {
        let error = link.set_by_name(field, text).unwrap_err();
        assert!(error.to_string().contains("probably means bytes"), "{error}");
    }
    link.set_by_name("buffer", "64 kbit").unwrap();
    link.set_by_name("frame", "64 kb").unwrap();
    assert_eq!((link.buffer, link.frame), (8000, 64_000));
    all_are(64 * KILOBITS, "64 kb");
}

#[test]
fn trailing_words_are_refused() {
    let texts = "5 m long|5 kg max|5 mA DC|5 A AC|5 gal US|5 m?|5 m;|5 pcs|5 kg each|5 mm approx.";
    refused::<AnyQuantity>(None, texts);
}

#[test]
fn a_prefix_that_stands_apart_is_not_taken_for_a_unit() {
    refused::<AnyQuantity>(None, "10 k ohm|10 M ohm|10 µ F|10 u F|10 k W");
}
