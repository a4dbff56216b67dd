//! A candidate is a column that could be a field's. If a field has only one, it is used or refused,
//! and never silently ignored.

use measure::table::Reader;
use measure::units::{CELSIUS, FAHRENHEIT, METERS};
use measure::{Error, ErrorKind, Measured};

use crate::fixtures::*;

/// Returns the temperature for a cell of 68 under `heading`: a header and any further rows.
fn air(reader: Reader, heading: &str) -> Result<Option<f64>, Error> {
    let table = format!("wind (m/s);{}\n1;68\n", heading.replace('\n', "\nm/s;"));
    Ok(all::<Reading>(reader, table)?[0].air)
}

#[test]
fn a_remark_may_stand_before_the_unit() {
    let headings =
        "Temp (roof) [°F]|Temp [1] (north) (°F)|Temp (roof) °F|Temp(a)/F|Temp (roof)\n°F";
    for heading in headings.split('|').chain(["temp_f (°F)", "Temp in (°F)", "temp_f (roof) #2"])
    {
        assert_eq!(air(Reader::new(), heading), Ok(Some(20.0)), "{heading}");
    }
}

#[test]
fn a_loggers_average_or_total_is_the_reading() {
    for heading in ["Temp_Avg\n°F", "TempAvg (°F)", "Temp_F_Avg", "temp_smp_f", "Mean temp (°F)"]
    {
        assert_eq!(air(Reader::new(), heading), Ok(Some(20.0)), "{heading}");
    }
    assert_eq!(tank_levels("id,Level_mm_Tot\n1,250\n"), [Ok(0.25)]);
}

#[test]
fn a_column_with_a_remark_or_a_longer_name_gives_way_to_the_plain_name() {
    for other in ["Temp_Avg (°F)", "Temp (roof) [°F]", "Temp inside (°F)"] {
        assert_eq!(
            air_and_wind(format!("{other},temp_f,wind (m/s)\n0,68,5\n")),
            TWO_READINGS[..1],
            "{other}"
        );
    }
    let table = "Temp (roof) [°F],Temp (yard) [°F],wind (m/s)\n1,2,3\n";
    assert_table_refused(table, ErrorKind::Ambiguous, "`column_at`");
    assert_eq!(air_and_wind("Average wind\nwind (km/h)\n18\n"), [(None, 5.0)]);
}

#[test]
fn a_candidate_whose_unit_cannot_be_told_is_refused() {
    for (heading, kind) in [
        ("Temp_Avg", ErrorKind::MissingUnit),
        ("Temp (roof) (grd)", ErrorKind::UnknownUnit),
        ("Temp (kg) north", ErrorKind::WrongDimension),
        ("temp_f (V)", ErrorKind::Ambiguous),
    ] {
        assert_eq!(air(Reader::new(), heading).map_err(|it| it.kind()), Err(kind), "{heading}");
    }
}

#[test]
fn a_longer_name_with_a_unit_of_the_kind_is_refused_until_the_caller_decides() {
    for heading in ["Temp inside (°F)", "temp_probe_f", "TempOut\n°F"] {
        assert_refused(air(Reader::new(), heading), ErrorKind::Ambiguous, "`no_column`");
        assert_eq!(air(Reader::new().no_column("air"), heading), Ok(None));
        let name = heading.lines().next().unwrap();
        assert_eq!(air(Reader::new().column("air", name), heading), Ok(Some(20.0)), "{heading}");
    }
}

#[test]
fn another_statistic_or_another_kind_is_no_candidate() {
    let headings =
        "Temp_Max\n°F|Temp (min) [°F]|Temp_Avg_Std (°F)|Temp sensor (V)|temp_id|Dew temp (°F)";
    for heading in headings.split('|') {
        assert_eq!(air(Reader::new(), heading), Ok(None), "{heading}");
    }
}

#[test]
fn no_column_leaves_out_even_a_column_with_the_fields_name() {
    assert_eq!(air(Reader::new().no_column("air"), "air (°F)"), Ok(None));
    let needed = air(Reader::new().no_column("wind"), "air (°F)");
    assert_refused(
        needed,
        ErrorKind::MissingField,
        "wind: `no_column` cannot leave out a required field",
    );
}

#[test]
fn a_name_may_end_in_brackets_before_a_slash_and_a_unit() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Sweep {
        #[measure(unit = "Ω")]
        re_z: f64,
    }
    for reader in [
        Reader::new(),
        Reader::new().column("re_z", "Re(Z)/kΩ"),
        Reader::new().column_at("re_z", 2).header_line(1),
    ] {
        assert_eq!(all::<Sweep>(reader, "f/Hz\tRe(Z)/kΩ\n1\t2\n").unwrap()[0].re_z, 2000.0);
    }
}

#[test]
fn a_suffix_does_not_overrule_a_caller_who_named_the_column_and_its_unit() {
    let table = "id,head_in\n1,2\n";
    for reader in [Reader::new().column("level", "head_in"), Reader::new().column_at("level", 2)] {
        let reader = reader.header_line(1);
        assert_eq!(all::<Tank>(reader.clone(), table).unwrap()[0].level, 0.0508);
        let named = all::<Tank>(reader.clone().unit("level", METERS), table);
        assert_refused(named, ErrorKind::Ambiguous, "`force_unit`");
        assert_eq!(all::<Tank>(reader.force_unit("level", METERS), table).unwrap()[0].level, 2.0);
    }
    assert_eq!(air(Reader::new().unit("air", CELSIUS), "temp_f"), Ok(Some(20.0)));
}

#[test]
fn a_forced_unit_beats_all_but_a_cells_own() {
    let forced = || Reader::new().force_unit("air", FAHRENHEIT).unit("air", CELSIUS);
    for heading in ["air (°C)", "air (kg)", "air_k", "air (°C) x10", "air (0.1 K)\n°C", "air"] {
        assert_eq!(air(forced(), heading), Ok(Some(20.0)), "{heading}");
    }
    let table = "air,unit,wind (m/s)\n68,K,5\n5 °C,K,5\n";
    assert_eq!(air_and_wind_with(forced(), table), [(Some(20.0), 5.0), (Some(5.0), 5.0)]);
}
