//! The reader's options for awkward tables, and the errors that recommend them.

use measure::ErrorKind;
use measure::table::Reader;
use measure::units::{FAHRENHEIT, KILOMETERS_PER_HOUR};
use measure::{Error, Measured};

use crate::fixtures::*;

#[derive(Debug, Measured)]
#[measure(from_pairs)]
struct Pair {
    #[measure(unit = "°C")]
    air: Option<f64>,
    #[measure(unit = "m/s", bare)]
    wind: f64,
}

fn read(reader: Reader, table: &str) -> Result<Vec<(Option<f64>, f64)>, Error> {
    Ok(all::<Pair>(reader, table)?.iter().map(|row| (row.air, row.wind)).collect())
}

fn by_number(air: usize, wind: usize) -> Reader {
    Reader::new().column_at("air", air).column_at("wind", wind)
}

fn with_given_units(reader: Reader) -> Reader {
    reader.unit("air", FAHRENHEIT).unit("wind", KILOMETERS_PER_HOUR)
}

#[test]
fn a_column_is_picked_by_its_number_and_keeps_the_unit_in_its_header() {
    for header in ["air (°F),air (°F)", "air (°C),Shade [°F] #2", "x,t2_degF", "x,air_f"] {
        let table = format!("{header},wind (km/h)\n0,68,18\n0,,1.8\n");
        assert_eq!(
            read(Reader::new().column_at("air", 2), &table).unwrap(),
            TWO_READINGS,
            "{header}"
        );
    }
}

#[test]
fn a_letter_after_a_strange_name_is_not_taken_for_a_unit() {
    let (reader, table) = (Reader::new().column_at("air", 1), "Probe C,wind (km/h)\n68,18\n,1.8\n");
    assert_refused(read(reader.clone(), table), ErrorKind::Ambiguous, "`unit`");
    assert_eq!(read(reader.unit("air", FAHRENHEIT), table).unwrap(), TWO_READINGS);
}

#[test]
fn with_a_number_for_every_field_there_is_no_header() {
    for table in [
        "a,18,68\nb,1.8,\n",
        "a;18,0;68,0\nb;1,8;NA\n",
        "a b\t18\t68\nc d\t1,8\t\n",
        "7 18,0 68,0\n8 1,8 NA\n",
        "a|5 m/s|20 °C\nb|0.5 m/s|\n",
    ] {
        assert_eq!(
            read(with_given_units(by_number(3, 2)), table).unwrap(),
            TWO_READINGS,
            "{table}"
        );
    }
    assert_eq!(read(by_number(3, 2), "").unwrap(), []);
}

#[test]
fn a_header_that_is_taken_for_data_is_refused_even_for_a_bare_field() {
    let table = "T (°F),FF (km/h)\n68,18\n,1.8\n";
    assert_refused(
        read(by_number(1, 2).unit("air", FAHRENHEIT), table),
        ErrorKind::MissingUnit,
        "`header_line`",
    );
    assert_eq!(read(by_number(1, 2).header_line(1), table).unwrap(), TWO_READINGS);
}

#[test]
fn numbers_and_lines_are_counted_from_one() {
    let table = "air (°C),wind (m/s)\n1,2\n";
    for reader in [by_number(0, 1), Reader::new().header_line(0), Reader::new().data_line(0)] {
        assert_refused(read(reader, table), ErrorKind::OutOfRange, "counted from 1");
    }
    assert_refused(
        read(Reader::new().header_line(2).data_line(2), table),
        ErrorKind::OutOfRange,
        "line 2",
    );
    assert_refused(
        read(Reader::new().column_at("air", 3), table),
        ErrorKind::MissingField,
        "no column 3",
    );
}

#[test]
fn the_lines_before_the_data_line_are_skipped_whatever_they_hold() {
    let table = "air,wind\nin the shade,ten metres up\n°F,km/h\n0,5\n\"as built\n68,18\n,1.8\n";
    assert_eq!(read(Reader::new().data_line(6), table).unwrap(), TWO_READINGS);
}

#[test]
fn a_given_line_may_be_any_distance_down() {
    let titles = "\"a note, of which there are many\r\n".repeat(9000);
    let table = format!("{titles}air (°F),wind (km/h)\r\n68,18\r\n,1.8\r\n");
    assert_eq!(read(Reader::new().header_line(9001), &table).unwrap(), TWO_READINGS);
    assert_eq!(
        read(with_given_units(by_number(1, 2)).data_line(9002), &table).unwrap(),
        TWO_READINGS
    );
    let table = format!("air (°F),wind (km/h)\r\n{titles}68,18\r\n,1.8\r\n,x\r\n");
    assert_eq!(read(Reader::new().data_line(9002), &table).unwrap_err().line(), Some(9004));
}

#[test]
fn the_fields_that_found_no_column_are_listed() {
    let missing = |table: &str| -> Vec<_> {
        Reader::new().read::<Reading>(table.as_bytes()).unwrap().missing_fields().collect()
    };
    assert_eq!(missing("wind (m/s),tmp (°C)\n1,2\n"), ["site", "air"]);
    assert_eq!(missing("wind (m/s),temp (°C),site\n1,,\n"), [""; 0]);
}

#[test]
fn a_refusal_names_the_option_that_settles_it() {
    let late = format!("{}air (°F),wind (km/h)\n68,18\n,1.8\n", "note\n".repeat(150));
    let new = Reader::new;
    for (table, option, reader) in [
        ("68,18\n,1.8\n", "column_at", with_given_units(by_number(1, 2))),
        (&late, "header_line", new().header_line(151)),
        ("air (°F),FF (km/h)\n68,18\n,1.8\n", "column", new().column("wind", "FF")),
        (
            "air (°F),wind (km/h),wind (kn)\n68,18,0\n,1.8,0\n",
            "column_at",
            new().column_at("wind", 2),
        ),
        ("air,wind (km/h)\n68,18\n,1.8\n", "unit", with_given_units(new())),
        ("air (grd),wind (km/h)\n68,18\n,1.8\n", "unit", with_given_units(new())),
        ("air,wind\n°F,kmu\n68,18\n,1.8\n", "unit", with_given_units(new())),
        ("air (°F),wind (kn)\n,km/h\n68,18\n,1.8\n", "unit", with_given_units(new())),
        (
            "air (°F),wind\n2 m,km/h\n68,18\n,1.8\n",
            "data_line",
            new().unit("air", FAHRENHEIT).data_line(3),
        ),
        ("air (°F),wind (km/h)\nshade,mast\n68,18\n,1.8\n", "data_line", new().data_line(3)),
        (
            "air (°F),wind (km/h)\nM,M\n68,18\n,1.8\n",
            "data_line",
            with_given_units(new()).data_line(3),
        ),
        ("air (°F),wind (km/h)\n68,18\nMM,1.8\n", "missing", new().missing(["MM"])),
        (
            "air (°F);wind (km/h)\n68;18\n;1,800\n",
            "decimal_mark",
            new().decimal_mark(measure::DecimalMark::Comma),
        ),
    ] {
        let error = read(new(), table).unwrap_err();
        assert!(error.to_string().contains(&format!("`{option}`")), "{error}");
        assert_eq!(read(reader, table).unwrap(), TWO_READINGS, "{table}");
    }
}
