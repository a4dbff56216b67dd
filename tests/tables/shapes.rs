//! Separators, title rows, rows of units and rows of remarks.

use measure::ErrorKind;
use measure::table::{Reader, Separator};
use measure::units::KILOMETERS_PER_HOUR;

use crate::fixtures::*;

#[test]
fn each_separator_and_line_break_is_found() {
    for separator in [",", ";", "\t", "|", "   ", " ", ", ", " ; "] {
        for line_break in ["\n", "\r\n", "\r"] {
            let table = "site,air(°F),wind(km/h)\nA,68,18\nB,NA,1.8";
            assert_eq!(
                air_and_wind(table.replace(',', separator).replace('\n', line_break)),
                TWO_READINGS
            );
        }
    }
}

#[test]
fn the_header_is_found_under_title_rows() {
    for titles in [
        "Wind and air, hourly; site 4\n\n",
        "sep=,\n",
        "Site:,North mast\nHeight:,10\n,,\n",
        "# wind: mean of ten minutes\n# air: in the shade\n#\n",
        "site,latitude,longitude\nmast,51.5,4.2\n\n",
        "\"A title with a\nline break\"\n",
        "Mast on the 12\" pipe\n",
        &"note\n".repeat(100),
    ] {
        assert_eq!(
            air_and_wind(format!("{titles}site,air (°F),wind (km/h)\nA,68,18\nB,,1.8\n")),
            TWO_READINGS
        );
    }
}

#[test]
fn a_title_that_names_a_field_of_text_does_not_beat_the_header() {
    assert_eq!(
        air_and_wind("Site:,North mast\nHeight:,10\nday,wind (km/h),note\n1,18,\n"),
        [(None, 5.0)]
    );
}

#[test]
fn a_loggers_four_heading_rows_are_told_from_its_data() {
    let table = r#""TOA5","Mast","CR300","1234","CPU:mast.CR3","Hourly"
"TIMESTAMP","RECORD","Temp","Wind"
"TS","RN","Deg F","kilometers/hour"
"","","Avg","WVc"
"2026-05-01 00:00:00",0,68,18
"2026-05-01 01:00:00",1,"NAN",1.8
"#;
    assert_eq!(air_and_wind(table), TWO_READINGS);
}

#[test]
fn a_unit_row_may_have_brackets_gaps_and_a_comment_mark() {
    for units in [",(°F),[km/h]", "name,degF,km h-1", "#,F,kph"] {
        assert_eq!(
            air_and_wind(format!("site,air,wind\n{units}\nA,68,18\nB,,1.8\n")),
            TWO_READINGS
        );
    }
    assert_eq!(air_and_wind("air (°F),wind\n,km/h\n68,18\n,1.8\n"), TWO_READINGS);
    assert_eq!(air_and_wind("#air wind\n#degF km/h\n68 18\nNA 1.8\n"), TWO_READINGS);
    assert_eq!(air_and_wind("# air wind\n# degF km/h\n68 18\nNA 1.8\n"), TWO_READINGS);
}

#[test]
fn the_caller_explains_a_word_in_the_unit_row() {
    let table = "air,wind\n°F,kmu\n68,18\n,1.8\n";
    assert_table_refused(table, ErrorKind::MissingUnit, "`kmu` in it is not a unit");
    assert_eq!(
        air_and_wind_with(Reader::new().unit("wind", KILOMETERS_PER_HOUR), table),
        TWO_READINGS
    );
}

#[test]
fn a_first_row_of_missing_values_is_data() {
    for missing in ["NA", "NaN", "null", "--"] {
        let table = format!("air,wind\n°F,km/h\n{missing},{missing}\n68,18\n");
        assert_table_refused(table, ErrorKind::MissingField, "line 3, column 2");
    }
}

#[test]
fn an_aligned_table_may_have_spaces_in_its_cells() {
    let table = "\
site         air (°F)   wind speed (km/h)
North mast         68                  18
South mast         NA                 1.8
";
    assert_eq!(air_and_wind(table), TWO_READINGS);
    assert_eq!(
        air_and_wind("site air (°F) wind (km/h)\n\"North mast\" 68 18\nB NA 1.8\n"),
        TWO_READINGS
    );
}

#[test]
fn an_aligned_table_may_leave_cells_blank() {
    let table = "\
Hill station, 210 m
   year  month     air    wind
                    °F    km/h
   2025     11      68      18
   2025     12             1.8
";
    assert_eq!(air_and_wind(table), TWO_READINGS);
}

#[test]
fn a_cell_that_sticks_out_does_not_undo_the_alignment() {
    let table = "\
year  air   wind  sun
       °F   km/h
2025   68     18    7*
2026   NA    1.8    9
";
    assert_eq!(air_and_wind(table), TWO_READINGS);
}

#[test]
fn a_short_row_whose_cells_do_not_line_up_is_refused() {
    for table in [
        "day air(°F) wind(km/h)\n1 68 18\n2 18\n",
        "day  air(°F)  wind(km/h)\n  1       68          18\n  2              18\n",
    ] {
        assert_table_refused(table, ErrorKind::Syntax, "line 3: this row has 2 cells");
    }
}

#[test]
fn the_separator_and_the_header_line_can_be_named() {
    let table = "air (°C),wind (m/s)\n1,2\nwind (km/h)\n18\n";
    assert_eq!(air_and_wind_with(Reader::new().header_line(3), table), [(None, 5.0)]);
    let reader = Reader::new().separator(Separator::Semicolon);
    assert_eq!(air_and_wind_with(reader, "wind (km/h)\n1,8\n"), [(None, 0.5)]);
}

#[test]
fn a_table_of_one_column_may_have_decimal_commas() {
    assert_eq!(air_and_wind("wind (km/h)\n18,0\n1,8\n"), [(None, 5.0), (None, 0.5)]);
}

#[test]
fn a_header_alone_is_a_table_with_no_rows_and_empty_input_is_refused() {
    assert_eq!(air_and_wind("air (°C),wind (m/s)\n"), []);
    assert_table_refused("", ErrorKind::MissingField, "the table is empty");
    assert_table_refused("1,2\n3,4\n", ErrorKind::MissingField, "no header");
}
