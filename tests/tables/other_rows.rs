//! Rows that are no data: units, formats, a repeated header, and totals.

use measure::table::Reader;
use measure::units::MILLIMETERS;
use measure::{ErrorKind, Measured};

use crate::reading::*;

#[derive(Debug, Measured)]
#[measure(from_pairs)]
struct Tank {
    #[measure(unit = "m", bare)]
    level: f64,
    #[measure(unit = "s", bare)]
    wait: Option<f64>,
}

/// For each row, its level or the line of its error.
fn levels(table: &str) -> Vec<Result<f64, u64>> {
    let rows = Reader::new().read::<Tank>(table.as_bytes()).unwrap();
    rows.map(|row| row.map(|row| row.level).map_err(|error| error.line().unwrap())).collect()
}

#[test]
fn a_first_value_of_one_is_no_unit() {
    for one in ["1 km", "1km", "1.0 km", "1.0km"] {
        assert_eq!(levels(&format!("level\n{one}\n2 m\n")), [Ok(1000.0), Ok(2.0)], "{one}");
    }
}

#[test]
fn a_unit_row_with_a_cell_that_cannot_be_read_refuses_the_table() {
    let table = "level,wait\nnotches,min\n5,1\n";
    assert_refused(all::<Tank>(Reader::new(), table), ErrorKind::MissingUnit, "line 2, column 1");
    let rows = all::<Tank>(Reader::new().unit("level", MILLIMETERS), table).unwrap();
    assert_eq!((rows[0].level, rows[0].wait), (0.005, Some(60.0)));
}

#[test]
fn a_row_with_a_number_is_no_unit_row() {
    assert_eq!(levels("level (cm),wait (s)\nm,5\n50,5\n"), [Err(2), Ok(0.5)]);
    assert_refused(
        all::<Tank>(Reader::new(), "level,wait\ncm,10 s\n50,5\n"),
        ErrorKind::MissingUnit,
        "`data_line`",
    );
}

#[test]
fn a_row_of_formats_is_skipped_under_a_header_with_tabs() {
    assert_eq!(levels("site\twait\tlevel_cm\n8s\t5s\t14n\nA\t1\t50\n"), [Ok(0.5)]);
    assert_eq!(levels("site\twait\tlevel\n8s\t5s\t14n\n\ts\tcm\nA\t1\t50\n"), [Ok(0.5)]);
    assert_eq!(levels("site,wait,level_cm\n8s,5s,14n\nA,1,50\n"), [Err(2), Ok(0.5)]);
}

#[test]
fn part_values_are_no_formats() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Filter {
        #[measure(unit = "nF")]
        size: f64,
    }
    assert_eq!(all::<Filter>(Reader::new(), "size\tsettles\n100n\t2s\n").unwrap()[0].size, 100.0);
}

#[test]
fn a_repeated_header_may_bring_new_units_in_a_new_order() {
    for again in [
        "id,level (mm),wait (s)\n2,250,1",
        "wait (s),level_mm\n1,250",
        "id,level,wait\n,mm,s\n2,250,1",
        "id,level (cm),wait (s)\n2,25,1",
        "id,level,wait\n2,25,1",
    ] {
        let table = format!("id,level (cm),wait (s)\n1,50,1\n{again}\n");
        assert_eq!(levels(&table), [Ok(0.5), Ok(0.25)], "{again}");
    }
    assert_eq!(
        levels("#level wait\n#cm s\n50 1\n#level wait\n#mm s\n250 1\n"),
        [Ok(0.5), Ok(0.25)]
    );
}

#[test]
fn no_row_is_read_under_a_repeated_header_that_is_refused() {
    for refused in ["level (notches),wait (s)", "level (mm),pause (s)", "top (cm),pause (s)"] {
        let table =
            format!("level (cm),wait (s)\n50,1\n{refused}\n7,1\nlevel (mm),wait (s)\n250,1\n");
        assert_eq!(levels(&table), [Ok(0.5), Err(3), Err(4), Ok(0.25)], "{refused}");
    }
}

#[test]
fn a_repeated_headers_unit_row_counts_even_after_no_data() {
    assert_eq!(levels("id,level\n,cm\nid,level\n,mm\n1,250\n"), [Ok(0.25)]);
    assert_eq!(
        levels("id,level\n,cm\n1,50\nid,level\n,notches\n2,7\n"),
        [Ok(0.5), Err(5), Err(5), Err(6)]
    );
}

#[test]
fn a_note_that_names_a_field_is_no_header() {
    let table = "id,level (cm)\n1,50\nlevel (mm) gauge cleaned\n2,25\n";
    assert_eq!(levels(table), [Ok(0.5), Err(3), Ok(0.25)]);
}

#[test]
fn a_repeated_header_is_known_over_columns_that_are_picked_by_number() {
    let table = "A (cm),B (s)\n50,1\nA (mm),B (s)\n250,1\n";
    let reader = Reader::new().header_line(1).column_at("level", 1).column_at("wait", 2);
    let rows = all::<Tank>(reader, table).unwrap();
    assert_eq!([rows[0].level, rows[1].level], [0.5, 0.25]);
}

#[test]
fn totals_at_the_end_are_errors() {
    for (end, errors) in
        [("Total,3", 1), ("SUM:,3\n,\n", 1), ("Total,3\nAverage,1", 2), ("Sum,3\nSource: us", 2)]
    {
        let rows = levels(&format!("day,level\nMon,1\nTue,2\n{end}"));
        assert_eq!(rows, [Ok(1.0), Ok(2.0), Err(4), Err(5)][..2 + errors], "{end}");
    }
    assert_eq!(
        levels("day,level\nMon,1\nMean,1\nMax,1\nStd Dev,0"),
        [Ok(1.0), Err(3), Err(4), Err(5)]
    );
}

#[test]
fn a_row_that_only_resembles_totals_is_data() {
    assert_eq!(levels("site,level\nTotal,1\nSummit,2\nSum Creek,3\n"), [Ok(1.0), Ok(2.0), Ok(3.0)]);
    assert_eq!(pairs("site,wind (m/s)\nA,1\nTotal,2\n"), [(None, 1.0), (None, 2.0)]);
}
