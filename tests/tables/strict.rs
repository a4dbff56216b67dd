//! A strict reader refuses each risky guess, and names the option that allows it.

use measure::table::{Reader, Writer};
use measure::units::{CELSIUS, FAHRENHEIT};
use measure::{Error, ErrorKind};

use crate::fixtures::*;

fn strict() -> Reader {
    Reader::new().strict().no_column("site")
}

fn air(reader: Reader, table: &str) -> Result<Option<f64>, Error> {
    Ok(all::<Reading>(reader, table)?[0].air)
}

#[test]
fn what_needs_no_guess_is_read() {
    for table in [
        "id,Temp (°F),wind [m/s]\n1,68,5\n",
        "\n\nair;wind\n°F;m/s\n68,0;5\n",
        "°F,m/s\nair,wind\n68,5\n",
        "air,wind\n68 °F,5 m/s\n",
        "air (0.1 °C),wind (m/s)\n200,5\n",
    ] {
        assert_eq!(air(strict(), table), Ok(Some(20.0)), "{table}");
    }
}

#[test]
fn each_guess_is_refused_until_the_caller_names_it() {
    let remark = "air (°F) wet,wind (m/s)\n68,5\n";
    for (table, option, named) in [
        ("Mast\nair (°F),wind (m/s)\n68,5\n", "header_line", strict().header_line(2)),
        ("air,wind\n°F,m/s\nSmp,Smp\n68,5\n", "data_line", strict().data_line(4)),
        ("air (°F)\twind (m/s)\n5n\t5n\n68\t5\n", "data_line", strict().data_line(3)),
        (remark, "column", strict().column("air", "air (°F) wet")),
        (remark, "column", strict().column_at("air", 1)),
        (remark, "column", strict().force_unit("air", FAHRENHEIT)),
        ("air (wet),wind\n°F,m/s\n68,5\n", "column", strict().column("air", "air (wet)")),
        ("Air_Avg (°F),wind (m/s)\n68,5\n", "column", strict().column("air", "Air_Avg")),
        ("air_f,wind (m/s)\n68,5\n", "force_unit", strict().force_unit("air", FAHRENHEIT)),
        ("degF air,wind (m/s)\n68,5\n", "force_unit", strict().unit("air", FAHRENHEIT)),
        ("air,in,wind (m/s)\n68,°F,5\n", "unit_column", strict().unit_column("air", "in")),
    ] {
        assert_eq!(air(Reader::new(), table), Ok(Some(20.0)), "{table}");
        assert_refused(air(strict(), table), ErrorKind::Ambiguous, &format!("`{option}`"));
        assert_eq!(air(named, table), Ok(Some(20.0)), "{table}");
    }
}

#[test]
fn naming_something_else_does_not_excuse_a_guess() {
    for (table, reader) in [
        ("air (°F) wet,wind (m/s)\n68,5\n", strict().column("air", "air")),
        ("air (°F) wet,wind (m/s)\n68,5\n", strict().unit("air", FAHRENHEIT)),
        ("air (°F) *,wind (m/s)\n68,5\n", strict().column("air", "air (°F)")),
        ("air (°F) a,wind (m/s)\n68,5\n", strict().column("air", "air")),
        ("air_avg (°F),wind (m/s)\n68,5\n", strict().column("air", "air")),
        ("air_f,wind (m/s)\n68,5\n", strict().unit("air", CELSIUS)),
        ("Mast\nair (°F),wind (m/s)\n68,5\n", strict().data_line(3)),
    ] {
        assert_refused(air(reader, table), ErrorKind::Ambiguous, "a strict reader");
    }
}

#[test]
fn a_field_with_no_column_is_refused_until_the_caller_says_that_it_has_none() {
    assert_refused(air(strict(), "wind (m/s)\n5\n"), ErrorKind::MissingField, "line 1: air:");
    assert_eq!(air(strict().no_column("air"), "wind (m/s)\n5\n"), Ok(None));
}

#[test]
fn a_repeated_header_is_held_to_the_same_rules() {
    let table = "air (°F),wind (m/s)\n68,5\nair (°F) wet,wind (m/s)\n68,5\n";
    let rows = strict().read::<Reading>(table.as_bytes()).unwrap();
    assert!(rows.map(|row| row.err().and_then(|it| it.line())).eq([None, Some(3), Some(4)]));
}

#[test]
fn a_strict_reader_reads_what_the_writer_writes() {
    let row = Reading { site: Some("A".into()), air: None, wind: 1.125 };
    let mut writer = Writer::new(Vec::new());
    writer.write(&row).unwrap();
    assert_eq!(all::<Reading>(Reader::new().strict(), writer.finish().unwrap()).unwrap(), [row]);
}
