//! Rows that are not data: units, column formats such as `5s 20d 14n`, and a repeated header.

use measure::table::Reader;
use measure::units::MILLIMETERS;
use measure::{ErrorKind, Measured};

use crate::fixtures::*;

#[test]
fn a_first_value_of_one_is_no_unit() {
    for one in ["1 km", "1km", "1.0 km", "1.0km"] {
        assert_eq!(tank_levels(&format!("level\n{one}\n2 m\n")), [Ok(1000.0), Ok(2.0)], "{one}");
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
fn a_scale_in_a_row_of_remarks_is_refused_even_if_the_unit_is_only_assumed() {
    let table = "level,wait\n,s\nthousands,Avg\n5,1\n";
    assert_refused(all::<Tank>(Reader::new(), table), ErrorKind::Ambiguous, "`thousands`");
    let rows = all::<Tank>(Reader::new().unit("level", MILLIMETERS), table).unwrap();
    assert_eq!(rows[0].level, 0.005);

    let joined = "air (°C),wind (m/s)\n1,2\nair,wind\n°C,\nAvg,tenths\n1,20\n";
    assert_table_refused(joined, ErrorKind::Ambiguous, "`tenths`");
}

#[test]
fn a_row_with_a_number_is_no_unit_row() {
    assert_eq!(tank_levels("level (cm),wait (s)\nm,5\n50,5\n"), [Err(2), Ok(0.5)]);
    assert_refused(
        all::<Tank>(Reader::new(), "level,wait\ncm,10 s\n50,5\n"),
        ErrorKind::MissingUnit,
        "`data_line`",
    );
}

#[test]
fn a_row_of_formats_is_skipped_under_a_header_with_tabs() {
    assert_eq!(tank_levels("site\twait\tlevel_cm\n8s\t5s\t14n\nA\t1\t50\n"), [Ok(0.5)]);
    assert_eq!(tank_levels("site\twait\tlevel\n8s\t5s\t14n\n\ts\tcm\nA\t1\t50\n"), [Ok(0.5)]);
    assert_eq!(tank_levels("site,wait,level_cm\n8s,5s,14n\nA,1,50\n"), [Err(2), Ok(0.5)]);
}

#[test]
fn a_capacitance_such_as_100n_is_no_column_format() {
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
        assert_eq!(tank_levels(&table), [Ok(0.5), Ok(0.25)], "{again}");
    }
    assert_eq!(
        tank_levels("#level wait\n#cm s\n50 1\n#level wait\n#mm s\n250 1\n"),
        [Ok(0.5), Ok(0.25)]
    );
}

#[test]
fn no_row_is_read_under_a_repeated_header_that_is_refused() {
    for refused in
        ["level (notches),wait (s)", "level (mm),pause (s)", "top (cm),pause (s)", "wait (s),id"]
    {
        let table =
            format!("level (cm),wait (s)\n50,1\n{refused}\n7,1\nlevel (mm),wait (s)\n250,1\n");
        assert_eq!(tank_levels(&table), [Ok(0.5), Err(3), Err(4), Ok(0.25)], "{refused}");
    }
}

#[test]
fn a_repeated_headers_unit_row_counts_even_after_no_data() {
    assert_eq!(tank_levels("id,level\n,cm\nid,level\n,mm\n1,250\n"), [Ok(0.25)]);
    assert_eq!(
        tank_levels("id,level\n,cm\n1,50\nid,level\n,notches\n2,7\n"),
        [Ok(0.5), Err(5), Err(5), Err(6)]
    );
}

#[test]
fn a_note_that_names_a_field_is_no_header() {
    let table = "id,level (cm)\n1,50\nlevel (mm) gauge cleaned\n2,25\n";
    assert_eq!(tank_levels(table), [Ok(0.5), Err(3), Ok(0.25)]);
}

#[test]
fn a_repeated_header_is_known_over_columns_that_are_picked_by_number() {
    let table = "A (cm),B (s)\n50,1\nA (mm),B (s)\n250,1\n";
    let reader = Reader::new().header_line(1).column_at("level", 1).column_at("wait", 2);
    let rows = all::<Tank>(reader, table).unwrap();
    assert_eq!([rows[0].level, rows[1].level], [0.5, 0.25]);
}

#[test]
fn a_row_of_formats_needs_no_lowercase_n_unless_it_reads_as_data() {
    assert_eq!(tank_levels("site\tlevel_cm\n15s\t6s\nA\t50\n"), [Ok(0.5)]);
    assert_eq!(tank_levels("site\tlevel_cm\twait\n15S\t6N\t9S\nA\t50\t1\n"), [Ok(0.5)]);

    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Pull {
        #[measure(unit = "N")]
        force: f64,
        #[measure(unit = "s")]
        time: f64,
    }
    for table in ["force\ttime\n40N\t3s\n", "force\ttime\nN\ts\n40\t3\n"] {
        let rows = all::<Pull>(Reader::new(), table).unwrap();
        assert!(rows.iter().map(|row| (row.force, row.time)).eq([(40.0, 3.0)]), "{table}");
    }
}

#[test]
fn a_first_row_like_formats_is_data_if_a_used_cell_is_empty() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Lap {
        #[measure(unit = "s")]
        time: f64,
        #[measure(unit = "s")]
        rest: Option<f64>,
    }
    let laps = all::<Lap>(Reader::new(), "time\trest\n5s\t\n8s\t20s\n").unwrap();
    let laps: Vec<_> = laps.iter().map(|lap| (lap.time, lap.rest)).collect();
    assert_eq!(laps, [(5.0, None), (8.0, Some(20.0))]);
}

#[test]
fn under_fields_of_text_only_a_lowercase_n_marks_a_row_of_formats() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Site {
        #[measure]
        code: String,
    }
    let first_code = |table| all::<Site>(Reader::new(), table).unwrap().remove(0).code;
    assert_eq!(first_code("code\tnote\n5s\t20d\nA\tb\n"), "5s");
    assert_eq!(first_code("code\tnote\n5s\t14n\nA\t1\n"), "A");
    assert_eq!(first_code("code\tnote\n\t\nA\t1\n"), "A");
}

#[test]
fn a_row_of_units_may_stand_just_above_the_header() {
    assert_eq!(tank_levels("Log\n#,cm,min\nid,level,wait\n1,50,2\n"), [Ok(0.5)]);
    assert_eq!(tank_levels("[cm] [s]\nlevel wait\n50 2\n"), [Ok(0.5)]);
    let named = all::<Tank>(Reader::new().header_line(3), "Log\n,cm\nid,level\n1,50\n");
    assert_eq!(named.unwrap()[0].level, 0.5);
    // The second row of units gives an error, because only the header after it shows what it is.
    assert_eq!(
        tank_levels(",cm\nid,level\n1,50\n,mm\nid,level\n2,250\n"),
        [Ok(0.5), Err(4), Ok(0.25)]
    );
}

#[test]
fn a_title_above_the_header_gives_no_unit() {
    for title in ["Tank,A", "Depth in,ft\n", "Depth in,ft,always"] {
        assert_eq!(tank_levels(&format!("{title}\nid,level\n1,2\n")), [Ok(2.0)], "{title}");
    }
    assert_eq!(tank_levels("Scale,ft\nid,level (cm)\n1,50\n"), [Ok(0.5)]);
    let named = all::<Tank>(Reader::new().unit("level", MILLIMETERS), "Gauge,m\nid,level\n1,2\n");
    assert_refused(named, ErrorKind::Ambiguous, "`force_unit`");
}

#[test]
fn a_row_may_leave_out_unused_last_columns_that_hold_no_numbers() {
    let table = "id;level (cm);note;by\n1;50\n2;25;cleaned\n3;75;read;me\n4\n";
    assert_eq!(tank_levels(table), [Ok(0.5), Ok(0.25), Ok(0.75), Err(5)]);
    assert_eq!(tank_levels("id,level,count\n1,2,9\n3,9\n3,4,9\n"), [Ok(2.0), Err(3), Ok(4.0)]);
    let joined = "id,level (cm),note\n1,50\nid,level (mm),note,by\n2,250\n";
    assert_eq!(tank_levels(joined), [Ok(0.5), Ok(0.25)]);
}

#[test]
fn the_rows_above_a_wider_header_are_read_however_few_they_are() {
    for (first, row) in [("level (cm)", "50"), ("id,level", "1,0.5"), ("level_cm,note", "50,a")] {
        for count in [1, 2, 98, 99, 100] {
            let rows = format!("{row}\n").repeat(count);
            let table = format!("{first}\n{rows}id,level,wait\n,mm,s\n2,250,1\n");
            assert_eq!(
                tank_levels(&table),
                [vec![Ok(0.5); count], vec![Ok(0.25)]].concat(),
                "{first}"
            );
        }
    }
}

#[test]
fn only_a_first_row_with_no_number_is_called_a_heading() {
    let advice = |cell| all::<Tank>(Reader::new(), format!("level (m)\n{cell}\n")).unwrap_err();
    assert!(advice("top").to_string().contains("heading"));
    for cell in ["3 ± 1", "3 to 4", "-3 or so"] {
        assert!(!advice(cell).to_string().contains("heading"), "{cell}");
    }
}
