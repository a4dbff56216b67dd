//! Decimal marks, digit groups and missing values.

use measure::table::Reader;
use measure::{DecimalMark, ErrorKind, Measured};

use crate::fixtures::*;

/// Reads the `|`-separated `cells` as one column of a table that has semicolons.
fn winds(reader: Reader, cells: &str) -> Result<Vec<f64>, measure::Error> {
    let rows = cells.split('|').map(|cell| format!("a;{cell}\n")).collect::<String>();
    let rows = all::<Reading>(reader, format!("site;wind (m/s)\n{rows}"))?;
    Ok(rows.iter().map(|row| row.wind).collect())
}

#[test]
fn other_cells_settle_a_number_that_could_be_two() {
    for (cells, expected) in [
        ("1,500|2,25", [1.5, 2.25]),
        ("1,500|2.25", [1500.0, 2.25]),
        ("1.500|2,25", [1500.0, 2.25]),
        ("1.500|1.234,5", [1500.0, 1234.5]),
        ("1 500|1'234.5", [1500.0, 1234.5]),
        ("1\u{a0}500,5|,5", [1500.5, 0.5]),
        ("1,5E+03| +2,5 ", [1500.0, 2.5]),
        ("1.500|2.250", [1.5, 2.25]),
    ] {
        assert_eq!(winds(Reader::new(), cells).unwrap(), expected, "{cells}");
    }
}

#[test]
fn a_cell_is_read_in_its_own_unit_whatever_the_cell_above_had() {
    let cells = "36 km/h|72 km/h|3 m/s|4|18 km/h|2e1 m/s|3e1 m/s|1 1/2 m/s|2 1/2 m/s|36 KM/H";
    let expected = [10.0, 20.0, 3.0, 4.0, 5.0, 20.0, 30.0, 1.5, 2.5, 10.0];
    assert_eq!(winds(Reader::new(), cells).unwrap(), expected);
    assert_refused(winds(Reader::new(), "1 m/s|2 m/s|3 kg"), ErrorKind::WrongDimension, "line 4");
    assert_refused(winds(Reader::new(), "1 m/s|-2 m/s"), ErrorKind::OutOfRange, "line 3");
}

#[test]
fn what_follows_a_cells_first_number_may_be_more_than_a_unit() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Part {
        #[measure(unit = "in")]
        length: f64,
        #[measure(unit = "Ω")]
        resistance: f64,
    }
    let table = "length,resistance\n5 ft 3 in,4k7\n6 ft 3 in,1k7\n0e3 in,2k\n2e3 in,3k\n";
    let parts = all::<Part>(Reader::new(), table).unwrap();
    let read: Vec<_> = parts.iter().map(|part| (part.length, part.resistance)).collect();
    assert_eq!(read, [(63.0, 4700.0), (75.0, 1700.0), (0.0, 2000.0), (2000.0, 3000.0)]);
}

#[test]
fn a_number_that_nothing_settles_is_refused_until_the_mark_is_named() {
    assert_refused(winds(Reader::new(), "1,500|2,250"), ErrorKind::Ambiguous, "line 2");
    let named = |mark| winds(Reader::new().decimal_mark(mark), "1,500").unwrap();
    assert_eq!([named(DecimalMark::Point), named(DecimalMark::Comma)], [[1500.0], [1.5]]);
}

#[test]
fn a_cell_with_the_other_mark_is_refused() {
    assert_refused(winds(Reader::new(), "1,5|2,5|3.5"), ErrorKind::Syntax, "line 4");
}

#[test]
fn a_quoted_comma_in_an_ignored_column_is_no_evidence_of_the_mark() {
    assert_eq!(air_and_wind("sensors,wind (m/s)\n\"1,5\",1.125\n"), [(None, 1.125)]);
}

#[test]
fn a_date_is_no_evidence_of_the_mark() {
    let table = "day;wind (m/s)\n01.05.2026;1,500\n02.05.2026;2,5\n";
    assert_eq!(air_and_wind(table), [(None, 1.5), (None, 2.5)]);
}

#[test]
fn a_mark_that_shows_only_late_in_the_table_holds_from_there_on() {
    let cells = format!("{}2,5|1.500", "7|".repeat(40_000));
    assert_eq!(winds(Reader::new(), &cells).unwrap()[40_000..], [2.5, 1500.0]);
}

#[test]
fn a_late_mark_that_contradicts_the_numbers_before_it_is_refused() {
    let cells = format!("{}2,5", "1.500|".repeat(40_000));
    assert_refused(winds(Reader::new(), &cells), ErrorKind::Syntax, "line 40002");
}

#[test]
fn missing_values_are_known_in_any_case_and_the_caller_names_more() {
    for cell in ["", " ", "NA", "n/a", "nan", "NULL", "--", "-99", "MM"] {
        let table = format!("air (°C),wind (m/s)\n{cell},5\n");
        assert_eq!(air_and_wind_with(Reader::new().missing(["-99", "MM"]), table), [(None, 5.0)]);
    }
    let table = "air (°C),wind (m/s)\n-99.5,5\n";
    assert_eq!(air_and_wind_with(Reader::new().missing(["-99"]), table), [(Some(-99.5), 5.0)]);
}

#[test]
fn a_missing_value_takes_the_default_and_is_refused_where_there_is_none() {
    #[derive(Debug, Measured)]
    #[measure(from_pairs)]
    struct Gauge {
        #[measure(unit = "mm", default = 1.5)]
        rain: f64,
        #[measure]
        tips: u32,
    }
    let rows = |cells| all::<Gauge>(Reader::new(), format!("rain (mm);tips\n{cells}\n"));
    assert_eq!(rows("NA;3").unwrap()[0].rain, 1.5);
    assert_eq!(rows("0,5;1.200").unwrap()[0].tips, 1200);
    assert_refused(rows("2;NA"), ErrorKind::MissingField, "column 2 `tips`");
}

#[test]
fn a_number_that_the_columns_scale_takes_out_of_range_is_refused() {
    let refused = |scale, cell, words| {
        let table = format!("site,wind ({scale} m/s)\na,{cell}\n");
        assert_table_refused(table, ErrorKind::OutOfRange, words);
    };
    refused("1e300", "10000000000", "too large");
    refused("1e300", "1e10", "too large");
    refused("1e-300", "1e-300", "too small");
}

#[test]
fn a_numeric_marker_matches_by_value_and_a_dash_is_one() {
    let reader = || Reader::new().missing(["-99.9", "9999"]);
    for cell in ["-99,9", "-99,90", "9999,0", "9.999", "－９９，９", "-", "–"] {
        let rows =
            all::<Reading>(reader(), format!("site;air (°C);wind (m/s)\n{cell};{cell};0,5\n"))
                .unwrap();
        assert_eq!((rows[0].site.as_deref(), rows[0].air), (Some(cell), None), "{cell}");
    }
}

#[test]
fn full_width_digits_and_signs_are_read() {
    assert_eq!(air_and_wind("air (°C),wind (m/s)\n－４．５,＋１２\n"), [(Some(-4.5), 12.0)]);
}

#[test]
fn text_never_sets_the_mark() {
    for table in [
        "site;wind (m/s)\n2,5;1.125\n",
        "host;wind (m/s)\n192.168.100.200;1.125\n",
        "note;wind (m/s)\n2,5;1.125\nnone;1.125\n",
    ] {
        assert_eq!(air_and_wind(table)[0].1, 1.125, "{table}");
    }
    assert_eq!(air_and_wind("gust;wind (m/s)\n2,5;1.125\n")[0].1, 1125.0);
}

#[test]
fn between_commas_an_ignored_decimal_comma_counts_only_against_a_quoted_number() {
    let table = "gust,wind (m/s)\n\"2,5\",\"1.125\"\n";
    assert_table_refused(table, ErrorKind::Ambiguous, "`decimal_mark`");
    assert_eq!(
        air_and_wind_with(Reader::new().decimal_mark(DecimalMark::Comma), table),
        [(None, 1125.0)]
    );
    assert_eq!(air_and_wind("gust,wind (m/s)\n\"2,5\",\"1.12\"\n"), [(None, 1.12)]);
}

#[test]
fn except_between_semicolons_an_ignored_column_never_sets_a_value() {
    for separator in ["\t", "|", "  "] {
        for (wind, ignored) in [("1.125", "2,5"), ("1,125", "2,5"), ("1,125", "2.5")] {
            let table = format!("wind(m/s){separator}gust\n{wind}{separator}{ignored}\n");
            assert_table_refused(table, ErrorKind::Ambiguous, "`decimal_mark`");
        }
    }
    assert_eq!(air_and_wind("wind (m/s)\tgust\n1.125\t2.5\n"), [(None, 1.125)]);
    assert_eq!(
        air_and_wind("wind (m/s)\tgust\n1.125\t2,5\n0.5\t2\n"),
        [(None, 1.125), (None, 0.5)]
    );
}

#[test]
fn between_semicolons_points_among_whole_numbers_may_group_thousands() {
    let late = |first: &str, last| format!("{}{last}", format!("{first}|").repeat(40_000));
    for cells in
        ["12.500|830", "830|NA|+12.500 m/s", &late("830", "12.500"), &late("12.500", "830")]
    {
        assert_refused(winds(Reader::new(), cells), ErrorKind::Ambiguous, "`decimal_mark`");
    }
    let german = Reader::new().decimal_mark(DecimalMark::Comma);
    assert_eq!(winds(german, "12.500|830").unwrap(), [12_500.0, 830.0]);
    assert_eq!(winds(Reader::new(), "12.500|830|0.125").unwrap(), [12.5, 830.0, 0.125]);
    assert_eq!(air_and_wind("air (°C);wind (m/s)\n7;12.500\n"), [(Some(7.0), 12.5)]);
    assert_eq!(air_and_wind("site,wind (m/s)\na,12.500\nb,830\n"), [(None, 12.5), (None, 830.0)]);
}
