//! A last row of totals is refused, and a row that only resembles one is read.

use crate::fixtures::*;

#[test]
fn totals_at_the_end_are_errors() {
    for (end, errors) in
        [("Total,3", 1), ("SUM:,3\n,\n", 1), ("Total,3\nAverage,1", 2), ("Sum,3\nSource: us", 2)]
    {
        let rows = tank_levels(&format!("day,level\nMon,1\nTue,2\n{end}"));
        assert_eq!(rows, [Ok(1.0), Ok(2.0), Err(4), Err(5)][..2 + errors], "{end}");
    }
    assert_eq!(
        tank_levels("day,level\nMon,1\nMean,1\nMax,1\nStd Dev,0"),
        [Ok(1.0), Err(3), Err(4), Err(5)]
    );
}

#[test]
fn a_row_that_only_resembles_totals_is_data() {
    assert_eq!(
        tank_levels("site,level\nTotal,1\nSummit,2\nSum Creek,3\n"),
        [Ok(1.0), Ok(2.0), Ok(3.0)]
    );
    assert_eq!(air_and_wind("site,wind (m/s)\nA,1\nTotal,2\n"), [(None, 1.0), (None, 2.0)]);
}

#[test]
fn a_total_is_known_in_each_language_and_in_any_case() {
    let words = "Summe gesamt|Total (2024)|TOTAUX|Totale|Totaal|Yhteensä|RAZEM|Celkem|Összesen|ИТОГО|Всього|合計|总计：";
    for word in words.split('|') {
        assert_eq!(
            tank_levels(&format!("day;level\nMon;1\n{word};7\n")),
            [Ok(1.0), Err(3)],
            "{word}"
        );
    }
}

#[test]
fn the_word_may_be_in_any_cell_before_the_first_used_number() {
    for last in [",Total,7,", "9,Sum:,7,", "all,Summe,7,", ",Average,7,"] {
        assert_eq!(
            tank_levels(&format!("id,part,level,note\n1,a,1,\n{last}\n")),
            [Ok(1.0), Err(3)]
        );
    }
    for last in ["2,b,7,Total", "2,Max,7,"] {
        assert_eq!(
            tank_levels(&format!("id,part,level,note\n1,a,1,\n{last}\n")),
            [Ok(1.0), Ok(7.0)]
        );
    }
    assert_eq!(tank_levels("year,group,level\n2020,Total,1\n"), [Ok(1.0)]);
    assert_eq!(air_and_wind("id,site,wind (m/s)\n1,A,1\n,Total,2\n"), [(None, 1.0), (None, 2.0)]);
}

#[test]
fn a_column_that_says_total_in_every_row_marks_none() {
    let table = "year,group,level\n2020,Total,1\n2021,Total,2\n2022,Total,4\n";
    assert_eq!(tank_levels(table), [Ok(1.0), Ok(2.0), Ok(4.0)]);
}

#[test]
fn under_any_word_the_sums_are_totals() {
    let ending =
        |last| tank_levels(&format!("day;level;wait\n1;1,5;2\n2;2 m;NA\n3;0,25;1e1\n{last}\n"));
    for last in ["Toplam;3,75;12", "Whole week;3,75;", "Cộng;3,751;12\nsigned"] {
        assert_eq!(ending(last)[..4], [Ok(1.5), Ok(2.0), Ok(0.25), Err(5)], "{last}");
    }
    for last in ["Toplam;3,75;13", "4;3,75;12", "Spare;3,75;12\n5;1;1"] {
        assert_eq!(ending(last)[3], Ok(3.75), "{last}");
    }
}

#[test]
fn sums_mark_no_total_among_words_or_zeros_or_under_one_row() {
    assert_eq!(tank_levels("part,level\na,1\nb,2\nc,3\n"), [Ok(1.0), Ok(2.0), Ok(3.0)]);
    assert_eq!(tank_levels("part,level\n1,0\n2,0\nc,0\n"), [Ok(0.0); 3]);
    assert_eq!(tank_levels("part,level\n1,2\nc,2\n"), [Ok(2.0); 2]);
}

#[test]
fn a_table_from_the_writer_has_no_totals() {
    let table = "site,air (°C),wind (m/s)\n1,,1\n2,,2\nspare,,3\n";
    assert_eq!(air_and_wind(table), [(None, 1.0), (None, 2.0), (None, 3.0)]);
}
