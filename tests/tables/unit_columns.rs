//! A column that holds the unit of another, row by row.

use measure::table::Reader;
use measure::units::{GRAMS, KILOGRAMS};
use measure::{ErrorKind, Mass, Measured};

use crate::fixtures::*;

#[derive(Debug, Measured)]
#[measure(from_pairs)]
struct Parcel {
    #[measure(unit = "g")]
    mass: Option<f64>,
    #[measure(unit = "mm")]
    length: Option<f64>,
}

/// Returns the mass of each row in grams, or 0 if it has none, or the kind of its error.
fn masses(reader: Reader, table: &str) -> Vec<Result<f64, ErrorKind>> {
    let rows = reader.read::<Parcel>(table.as_bytes()).unwrap();
    rows.map(|row| row.map(|row| row.mass.unwrap_or(0.0)).map_err(|error| error.kind())).collect()
}

/// Returns a reader that takes the unit of `mass` from the column whose header is `in`.
fn units_from_in() -> Reader {
    Reader::new().unit_column("mass", "in")
}

#[test]
fn each_row_is_read_in_its_own_unit_or_refused() {
    let table =
        "In,mass\nkg,2\nlb,1\nkg,3\nm,1\nm,1\nsacks,1\n,1\n-,1\nsacks,NA\nkg,5 g\n100 g,2\n";
    let [wrong, unknown, missing] =
        [ErrorKind::WrongDimension, ErrorKind::UnknownUnit, ErrorKind::MissingUnit].map(Err);
    let read = [Ok(2000.0), Ok(453.59237), Ok(3000.0), wrong, wrong, unknown, missing, missing];
    assert_eq!(
        masses(units_from_in(), table),
        [&read[..], &[Ok(0.0), Ok(5.0), Ok(200.0)]].concat()
    );
    let error = all::<Parcel>(units_from_in(), table).unwrap_err();
    assert_eq!((error.line(), error.column(), error.field()), (Some(5), Some(1), Some("mass")));
}

#[test]
fn an_empty_cell_takes_the_unit_of_the_header_or_the_caller() {
    assert_eq!(masses(units_from_in(), "in,mass (kg)\ng,2\n,2\n"), [Ok(2.0), Ok(2000.0)]);
    assert_eq!(
        masses(units_from_in().unit("mass", KILOGRAMS), "in,mass\ng,2\n,2\n"),
        [Ok(2.0), Ok(2000.0)]
    );
}

#[test]
fn a_scale_in_the_header_is_not_lost() {
    assert_eq!(
        masses(units_from_in(), "in,mass (100 g)\ng,2\n,2\n"),
        [Err(ErrorKind::Ambiguous), Ok(200.0)]
    );
    for reader in [units_from_in(), units_from_in().unit("mass", GRAMS)] {
        assert_refused(
            all::<Parcel>(reader, "in,mass (1000)\ng,2\n"),
            ErrorKind::Ambiguous,
            "`1000`",
        );
    }
    assert_eq!(masses(units_from_in(), "in,mass (net)\nkg,2\n"), [Ok(2000.0)]);
}

#[test]
fn a_name_that_fits_no_column_or_no_field_is_refused() {
    assert_refused(
        all::<Parcel>(units_from_in(), "mass (g)\n2\n"),
        ErrorKind::MissingField,
        "no column `in`",
    );
    let text = all::<Reading>(Reader::new().unit_column("site", "in"), "wind (m/s),in\n");
    assert_refused(text, ErrorKind::UnknownField, "`site`");
}

#[test]
fn each_field_takes_the_column_after_its_own() {
    let table = "mass,unit,length,unit\n2,kg,3,cm\n";
    for reader in
        [Reader::new(), Reader::new().unit_column("mass", "unit").unit_column("length", "unit")]
    {
        let mut rows = reader.read::<Parcel>(table.as_bytes()).unwrap();
        assert_eq!(rows.ignored_columns().count(), 0);
        let row = rows.next().unwrap().unwrap();
        assert_eq!((row.mass, row.length), (Some(2000.0), Some(30.0)));
    }
}

#[test]
fn a_next_column_of_only_units_is_found_under_any_header() {
    for header in ["Jedn.", "", "UOM"] {
        let table = format!("mass;{header};note\n2;kg;a\n500;g;b\n1;L;c\n");
        let read = [Ok(2000.0), Ok(500.0), Err(ErrorKind::WrongDimension)];
        assert_eq!(masses(Reader::new(), &table), read, "{header}");
        assert_eq!(masses(Reader::new().unit("mass", KILOGRAMS), &table), read, "{header}");
    }
    let with_a_word = masses(Reader::new().unit("mass", GRAMS), "mass,Unit\n2,KG\n1,sacks\n");
    assert_eq!(with_a_word, [Ok(2000.0), Err(ErrorKind::UnknownUnit)]);
    assert_eq!(air_and_wind("air,scale,wind (m/s)\n68,F,5\n20,C,5\n"), [TWO_READINGS[0]; 2]);
}

#[test]
fn a_found_column_that_contradicts_the_header_refuses_that_row() {
    let table = "mass (kg),unit\n2,kg\n500,g\n";
    assert_eq!(masses(Reader::new(), table), [Ok(2000.0), Err(ErrorKind::Ambiguous)]);
    let letters = masses(Reader::new().unit("mass", KILOGRAMS), "mass,grade\n2,t\n");
    assert_eq!(letters, [Err(ErrorKind::Ambiguous)]);
}

#[test]
fn codes_and_flags_are_no_units() {
    let length = |reader, table| all::<Parcel>(reader, table).unwrap()[0].length;
    let in_cm = || Reader::new().unit("length", measure::units::CENTIMETERS);
    for table in
        ["length,sex\n2,M\n3,F\n", "length,state\n2,IN\n3,MI\n", "length,note\n2,ft\n3,late\n"]
    {
        assert_eq!(length(in_cm(), table), Some(20.0), "{table}");
    }
    for table in
        ["length (cm),flag\n2,m\n", "length (cm),Unit\n2,Ward 3\n", "length (cm),x\n2,kg\n"]
    {
        assert_eq!(length(Reader::new(), table), Some(20.0), "{table}");
    }
}

#[test]
fn a_column_of_units_may_fill_a_field_too_and_a_quantity_keeps_the_rows_unit() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Lot {
        #[measure]
        mass: Mass,
        #[measure]
        unit: String,
    }
    let lots = all::<Lot>(Reader::new(), "mass,unit\n2,lb\nmass,unit\n3,oz\n").unwrap();
    assert!(lots.iter().map(|lot| format!("{} {}", lot.mass, lot.unit)).eq(["2 lb lb", "3 oz oz"]));
    // This header has the form that the writer produces, so `unit` is only a column of text.
    let lots = all::<Lot>(Reader::new(), "mass (kg),unit\n2,lb\n").unwrap();
    assert_eq!(lots[0].mass.to_string(), "2 kg");
}
