//! Words beside a header's unit that may change what its numbers mean.

use measure::table::Reader;
use measure::{DecimalMark, ErrorKind, Measured};

#[derive(Debug, Default, PartialEq, Measured)]
#[measure(from_pairs)]
struct Row {
    #[measure(unit = "t")]
    mass: Option<f64>,
    #[measure(unit = "°C")]
    temp: Option<f64>,
    #[measure(unit = "US gal")]
    fuel: Option<f64>,
    #[measure(unit = "°")]
    lat: Option<f64>,
    #[measure(unit = "mm")]
    rain_per_day: Option<f64>,
    #[measure]
    site: String,
}

/// Reads a cell of 2 under `heading`: a column's header, and any further rows on later lines.
fn read_under(reader: Reader, heading: &str) -> Result<Row, ErrorKind> {
    let table = format!("{};site\n2;north\n", heading.replace('\n', ";site\n"));
    let row = reader.read(table.as_bytes()).and_then(|mut rows| rows.next().unwrap());
    row.map_err(|error| error.kind())
}

/// Asserts that each of the `|`-separated `headings` is refused as ambiguous.
#[track_caller]
fn assert_ambiguous(headings: &str) {
    for heading in headings.split(" | ") {
        assert_eq!(read_under(Reader::new(), heading), Err(ErrorKind::Ambiguous), "{heading}");
    }
}

#[test]
fn a_scale_beside_the_unit_is_refused_wherever_the_unit_stands() {
    assert_ambiguous(
        "Mass_t (x1000) | Mass in tonnes (thousands) | Temp, °C (0.1) | Temp (tenths)\n°C",
    );
    assert_ambiguous("Mass\nt\nthousands | Mass (t) in millions | Mass (t) ('000) | Mass (t) (k)");
    assert_ambiguous(
        "Mass (t) 1e3 | Mass (t) 10³ | Mass (t) Mio. | Mass (t): net x 1000 | Temp (°C) 1/10",
    );
}

#[test]
fn a_rate_a_qualifier_or_another_zero_is_refused() {
    assert_ambiguous("Mass (t) Per Hour | Mass_(t)_per_capita | Mass (t) /month | Mass (t) d-1");
    assert_ambiguous("Fuel (gal) (UK) | Fuel (gal) imperial | Fuel (pt) dry | Mass (oz) (troy)");
    assert_ambiguous("Temp (°F) above ambient | Lat (°) S | Lat (deg) (South)");
}

#[test]
fn a_remark_that_names_a_sensor_or_a_place_changes_nothing() {
    let headings = [
        "Temp (°C) dry bulb",
        "Temp (°C) S-1",
        "Temp (°C) 2 m above ground",
        "Temp (°C) (10)",
        "Temp, °C (LGR S/N: 1000, SEN S/N: 000214)",
        "Temp (box 4)\n°C\nAvg",
    ];
    for heading in headings {
        assert_eq!(read_under(Reader::new(), heading).unwrap().temp, Some(2.0), "{heading}");
    }
    assert_eq!(read_under(Reader::new(), "Fuel (gal) US").unwrap().fuel, Some(2.0));
    assert_eq!(read_under(Reader::new(), "Rain (mm) per day").unwrap().rain_per_day, Some(2.0));
}

#[test]
fn a_difference_or_a_statistic_is_not_the_reading() {
    for heading in ["∆Temp (°F)", "Temp ± (°F)", "Temp (°F) rise", "Temp (°F) difference"] {
        assert_eq!(
            read_under(Reader::new(), heading).ok().and_then(|row| row.temp),
            None,
            "{heading}"
        );
    }
    assert!(read_under(Reader::new(), "Temp (max)\n°C").is_err());
    let chosen = Reader::new().column_at("temp", 1);
    assert_eq!(read_under(chosen, "Temp (max)\n°C").unwrap().temp, Some(2.0));
}

#[test]
fn a_scale_with_a_point_before_three_zeros_needs_the_decimal_mark() {
    assert!(read_under(Reader::new(), "Mass (1.000 t)").is_err());
    let german = Reader::new().decimal_mark(DecimalMark::Comma);
    assert_eq!(read_under(german, "Mass (1.000 t)").unwrap().mass, Some(2000.0));
    assert_eq!(read_under(Reader::new(), "Mass (millions of kg)").unwrap().mass, Some(2000.0));
}

#[test]
fn a_power_of_ten_from_a_hundred_up_or_a_word_for_one_is_refused() {
    assert_ambiguous("Mass (t) (100) | Mass (t) 1 000 000 | Mass (t) [10,000] | Mass (t) in 100s");
    assert_ambiguous("Mass (t) (1'000) | Mass (t) 10⁵ | Mass (t) 1E6 | Mass (t) wet, 1000s");
    assert_ambiguous("Mass (t) bn | Mass (t) (Mill.) | Mass (t) in crores | Mass (t) Trillion");
    assert_ambiguous("Mass (t) (Tausend) | Mass (t) млн | Mass (t) (万) | Mass (t) M");
    assert_ambiguous("Mass (100) [t] | Mass (mn) (t) | Mass (lakh)/t | Mass_Avg (t) (0,01)");
    for heading in ["Mass (t) (101)", "Mass (t) #100", "Mass (t) old mill", "Mass (t) at 100 m"] {
        assert_eq!(read_under(Reader::new(), heading).unwrap().mass, Some(2.0), "{heading}");
    }
}

#[test]
fn a_sign_for_a_spread_or_a_difference_makes_another_column() {
    let headings = "Temp (°C) ± | Temp (°C) (+/-) | Temp +/- (°C) | +/- Temp (°C) | Temp (°C) 1σ";
    for heading in headings.split(" | ").chain(["Temp (σ) [°C]", "Temp (°C) ΔT", "Temp (°C) ∆"])
    {
        assert_eq!(read_under(Reader::new(), heading).unwrap().temp, None, "{heading}");
    }
    assert_eq!(read_under(Reader::new(), "Temp (°C) Δελφοί").unwrap().temp, Some(2.0));
}

#[test]
fn a_tolerance_or_a_minus_is_refused_until_the_caller_names_the_column() {
    for heading in ["Temp (°C) ±0.5", "-Temp (°C)", "− temp/°C", "–temp_c"] {
        assert_ambiguous(heading);
        for reader in [Reader::new().column("temp", heading), Reader::new().column_at("temp", 1)] {
            assert_eq!(read_under(reader, heading).unwrap().temp, Some(2.0), "{heading}");
        }
    }
    let with_unit = Reader::new().unit("temp", measure::units::CELSIUS);
    assert_eq!(read_under(with_unit, "-Temp"), Err(ErrorKind::Ambiguous));
    let both = "-Temp (°C);Temp (°C);site\n-2;2;north\n".as_bytes();
    assert_eq!(Reader::new().read::<Row>(both).unwrap().next().unwrap().unwrap().temp, Some(2.0));
}
