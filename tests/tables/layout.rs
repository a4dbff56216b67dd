//! The layout shows each decision, as data and as a report.

use measure::table::{Layout, Reader, Separator};
use measure::units::{FAHRENHEIT, KNOTS};
use measure::{DecimalMark, Measured};

use crate::fixtures::*;

fn layout(reader: Reader, table: impl AsRef<[u8]>) -> Layout {
    reader.read::<Reading>(table.as_ref()).unwrap().layout().clone()
}

fn skipped(reader: Reader, table: &str) -> Vec<u64> {
    layout(reader, table).skipped_lines().collect()
}

#[test]
fn a_layout_has_the_encoding_the_separator_the_mark_and_the_header_line() {
    let found = layout(Reader::new(), b"Mast\n\nwind (m/s)|air (\xb0C)\n1,5|2\n");
    assert_eq!((found.encoding(), found.separator()), (Some("windows-1252"), Separator::Pipe));
    assert_eq!((found.decimal_mark(), found.header_line()), (Some(DecimalMark::Comma), Some(3)));

    let by_number = Reader::new().column_at("wind", 1).no_column("air").no_column("site");
    let found = layout(by_number.unit("wind", KNOTS), "4\n");
    assert_eq!((found.decimal_mark(), found.header_line()), (None, None));
    let column = found.columns().next().unwrap();
    assert_eq!((column.field(), column.number(), column.header()), ("wind", 1, ""));
}

#[test]
fn the_skipped_lines_are_those_above_the_data_that_gave_nothing() {
    let new = Reader::new;
    assert_eq!(skipped(new(), "wind (m/s)\n1\n"), [0; 0]);
    assert_eq!(skipped(new(), "Mast\n\nid,wind\n,kn\n,WVc\n1,2\n"), [1, 2, 5]);
    assert_eq!(skipped(new(), "Mast\n,kn\nid,wind\n1,2\n"), [1]);
    assert_eq!(skipped(new(), "id\twind_kmh\n5s\t9n\n1\t2\n"), [2]);
    assert_eq!(skipped(new().data_line(6), "id,\"wind\nspeed\"\nnote\n,kn\nnote\n1,2\n"), [3, 5]);
}

#[test]
fn whatever_stands_beside_a_name_is_the_unit_or_a_remark() {
    for (heading, remark) in [
        ("Temp (°F)", None),
        ("temp_f", None),
        ("Temp (°F) - dry bulb", Some("dry bulb")),
        ("Temp (roof) [°F] #2", Some("roof, #2")),
        ("Temp, °F (S/N 7)", Some("S/N 7")),
        ("Temp_Avg\n°F\nSmp", Some("Avg, Smp")),
        ("Temp (°F)*", Some("*")),
    ] {
        let found =
            layout(Reader::new(), format!("wind (kn);{}\n1;68\n", heading.replace('\n', "\n;")));
        let air = found.columns().next().unwrap();
        assert_eq!((air.unit(), air.remark()), (Some(FAHRENHEIT.to_any()), remark), "{heading}");
    }
}

#[test]
fn the_report_says_where_each_unit_came_from() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Row {
        #[measure(unit = "m")]
        a: f64,
        #[measure(unit = "m")]
        b: f64,
        #[measure(unit = "m")]
        c: f64,
        #[measure(unit = "m/s")]
        d: f64,
        #[measure(unit = "m", bare)]
        e: f64,
        #[measure(unit = "m")]
        f: f64,
        #[measure(unit = "m")]
        g: f64,
        #[measure]
        h: Option<bool>,
    }
    let table = "one\ntwo\na (100 ft),b_cm,c,d,e,f,g,Unit,\"x\ty\"\n,,yd\n1,2,3,4,5,6 m,7,km,z\n";
    let rows = Reader::new().unit("d", KNOTS).read::<Row>(table.as_bytes()).unwrap();
    let report = [
        "encoding: UTF-8",
        "separator: comma",
        "decimal mark: none seen, so a point is assumed",
        "header: line 3",
        "skipped lines: 1 to 2",
        "a: column 1 `a (100 ft)`, in 100 ft",
        "b: column 2 `b_cm`, in cm (from its name)",
        "c: column 3 `c`, in yd (from line 4)",
        "d: column 4 `d`, in kn (given)",
        "e: column 5 `e`, in m (assumed)",
        "f: column 6 `f`, in the unit of each cell",
        "g: column 7 `g`, in the unit of column 8 `Unit`",
        "fields with no column: h",
        "ignored columns: `x\\ty`",
    ];
    assert_eq!(rows.layout().to_string(), report.join("\n"));
}

#[test]
fn a_layout_follows_a_repeated_header_and_what_later_rows_show() {
    let early = "a;7\n".repeat(60_000);
    let table = format!("site;wind (m/s)\n{early}site;wind (kn) aft\nSète;2,5\n");
    let mut rows = Reader::new().read::<Reading>(table.as_bytes()).unwrap();
    assert_eq!((rows.layout().encoding(), rows.layout().decimal_mark()), (None, None));
    assert!(rows.all(|row| row.is_ok()));
    let (layout, wind) = (rows.layout(), rows.layout().columns().last().unwrap());
    assert_eq!(
        (layout.encoding(), layout.decimal_mark()),
        (Some("UTF-8"), Some(DecimalMark::Comma))
    );
    assert_eq!((layout.header_line(), wind.remark()), (Some(60_002), Some("aft")));
}

#[test]
fn layouts_are_equal_if_their_tables_are_read_in_the_same_way() {
    let of = |table| layout(Reader::new(), table);
    let usual = of("id,wind (kn)\n1,2.5\n");
    assert_eq!(usual, of("id,wind (kn)\n7,0.25\n8,3\n"));
    for other in [
        "id;wind (kn)\n1;2.5\n",
        "id,wind (kn)\n1,\"2,5\"\n",
        "Mast\nid,wind (kn)\n1,2.5\n",
        "id,wind (mph)\n1,2.5\n",
        "day,wind (kn)\n1,2.5\n",
    ] {
        assert_ne!(usual, of(other), "{other}");
    }
    assert_ne!(of("id,wind\n,kn\n1,2\n"), of("id,wind\n,mph\n1,2\n"));
}
