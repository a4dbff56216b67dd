//! Parsing, printing and converting gauge pressures. The "suffix" is the `g` of `barg` or `kPa(g)`.

use measure::units::*;
use measure::*;

#[test]
fn any_unit_of_pressure_round_trips_with_the_gauge_suffix() {
    let rows = __private::literals::rows().filter_map(|unit| Unit::<Pressure>::try_from(unit).ok());
    let others = ["kgf/cm²", "N/mm²", "kg/(m·s²)", "Ppa", "dbar"].map(|text| text.parse());
    for unit in rows.chain(others.into_iter().flatten()) {
        let (plain, gauge) = (2.5 * unit, (2.5 * unit).to_gauge(0 * PASCALS));
        assert_eq!(gauge.to_absolute(0 * PASCALS).to_string(), plain.to_string());
        for text in [format!("{gauge}"), format!("{gauge:#}"), gauge.ascii().to_string()] {
            assert_eq!(AnyQuantity::parse(&text), Ok(gauge.to_any()), "{text}");
            assert_eq!(GaugePressure::parse(&text), Ok(gauge), "{text}");
            assert!(Pressure::parse(&text).is_err(), "{text}");
        }
        assert_eq!(GaugePressure::parse(&plain.to_string()), Ok(gauge), "{plain}");
        assert!(GaugePressure::parse(&format!("{plain} abs")).is_err(), "{plain}");
        assert!(gauge.to_any() != plain.to_any() && gauge.to_any().unit() != unit.to_any());
    }
}

#[test]
fn the_gauge_suffix_is_read_as_people_write_it() {
    let texts =
        "3 barg|3 bar g|3 bar(g)|3 bar (G)|3 BARG|3 bar gauge|300 kPaG|0.3 MPa g|3000 mbarg|3 bar";
    for text in texts.split('|') {
        assert_eq!(GaugePressure::parse(text), Ok(3 * BARG), "{text}");
    }
    assert_eq!(convert("2 kg/cm2G", "kPa(g)"), Ok(196.133));
    assert_eq!(convert("-0.5 barg", "kPag"), Ok(-50.0));
    let written = [3 * BARG, 3 * PSIG, (3000 * PASCALS_GAUGE).humanize()].map(|p| p.to_string());
    assert_eq!(written, ["3 barg", "3 psig", "3 kPa(g)"]);
    assert_eq!(format!("{:#}", 3 * BARG), "3 bars gauge");
}

#[test]
fn gauge_and_absolute_never_convert_without_the_ambient_pressure() {
    let refusals = [
        convert("3 barg", "bar"),
        convert("3 bar", "barg"),
        convert("3 bara", "barg"),
        convert("3 N/mm²", "N/mm²(g)"),
        convert(3 * BARG, "kPa"),
        convert(3 * BARS, "kPa(g)"),
        (3 * BARG).try_get_in(BARS),
        GaugePressure::parse("30 psia").map(Quantity::number),
        GaugePressure::try_from((3 * BARS).to_any()).map(Quantity::number),
        Pressure::try_from((3 * BARG).to_any()).map(Quantity::number),
        (3 * BARG).to_any().try_mul(1 * LITERS).map(AnyQuantity::number),
    ];
    for (index, refusal) in refusals.into_iter().enumerate() {
        assert_eq!(refusal.unwrap_err().kind(), ErrorKind::WrongDimension, "{index}");
    }
    assert_eq!((1 * BARG).to_absolute(1 * ATMOSPHERES), 201.325 * KILOPASCALS);
    assert_eq!((0.2 * BARS).to_gauge(1 * ATMOSPHERES), -81.325 * KILOPASCALS_GAUGE);
}

#[test]
fn two_gauge_pressures_differ_by_a_pressure() {
    assert_eq!((35 * PSIG - 32 * PSIG).to_string(), "3 psi");
    assert_eq!((2.1 * BARG + 20 * KILOPASCALS).to_string(), "2.3 barg");
    assert_eq!((2.1 * BARG - 20 * KILOPASCALS).to_string(), "1.9 barg");
    assert_eq!((3 * BARG).to_any().try_sub(100 * KILOPASCALS_GAUGE), Ok((2 * BARS).to_any()));
}
