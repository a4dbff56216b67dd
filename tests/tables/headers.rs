//! What a header can have besides a name: remarks (text that is neither name nor unit), a unit
//! before the name, and clock patterns such as `mm:ss`.

use std::time::Duration;

use measure::table::Reader;
use measure::units::{MILLIMETERS, MINUTES};
use measure::{ErrorKind, Measured};

use crate::fixtures::*;

#[derive(Debug, Measured)]
#[measure(from_pairs)]
struct Rig {
    #[measure]
    id: u8,
    #[measure(unit = "s")]
    time: Option<f64>,
    #[measure(unit = "mm")]
    bore: Option<f64>,
    #[measure(unit = "kPa")]
    pressure: Option<f64>,
    #[measure(unit = "mm/s")]
    feed: Option<f64>,
    #[measure(unit = "g/L")]
    salt: Option<f64>,
    #[measure(unit = "W")]
    power: Option<f64>,
    #[measure(unit = "1")]
    load: Option<f64>,
    #[measure(unit = "s/km")]
    pace: Option<f64>,
}

/// Returns the value of `cell` under `header`, or `None` if the column is ignored.
fn value(header: &str, cell: &str) -> Result<Option<f64>, ErrorKind> {
    let rows = all::<Rig>(Reader::new(), format!("id;{header}\n1;{cell}\n"));
    let Rig { time, bore, pressure, feed, salt, power, load, pace, .. } =
        rows.map_err(|error| error.kind())?.remove(0);
    Ok([time, bore, pressure, feed, salt, power, load, pace].into_iter().flatten().next())
}

#[track_caller]
fn assert_values(cell: &str, cases: &[(&str, Option<f64>)]) {
    for (header, expected) in cases {
        assert_eq!(value(header, cell), Ok(*expected), "{header}");
    }
}

#[test]
fn words_after_the_unit_are_a_remark() {
    for header in [
        "air (°F) ch 2,wind [km/h] mean",
        "Temp (*F) #2048,Wind (km/h) (mast 2)",
        "temp (°F) north,wind (km/h) at 10 m",
        "air（°Ｆ）,wind【ｋｍ／ｈ】",
    ] {
        assert_eq!(air_and_wind(format!("{header}\n68,18\n,1.8\n")), TWO_READINGS, "{header}");
    }
    assert_values("5", &[("load (%) (1)", Some(0.05)), ("load (%) (2)", Some(0.05))]);
}

#[test]
fn a_header_with_no_remark_wins_and_two_with_remarks_are_refused() {
    assert_eq!(air_and_wind("wind (m/s) spare,wind (km/h)\n9,18\n"), [(None, 5.0)]);
    assert_table_refused("wind (m/s) #1,wind (m/s) #2\n1,2\n", ErrorKind::Ambiguous, "`column_at`");
}

#[test]
fn a_remark_that_names_a_statistic_makes_another_column() {
    for remark in ["max", "Std", "StdDev", "_err", "QC flag", "(count)", "1 min"] {
        assert_eq!(value(&format!("bore (mm) {remark}"), "5"), Ok(None), "{remark}");
    }
}

#[test]
fn a_remark_may_complete_another_fields_name() {
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Mast {
        #[measure(unit = "m/s")]
        wind: Option<f64>,
        #[measure(unit = "m/s")]
        wind_gust: Option<f64>,
    }
    for header in ["Wind (km/h) gust", "Wind (km/h) gust #7", "Wind (km/h) (gust)"] {
        let rows = all::<Mast>(Reader::new(), format!("id,{header}\n1,18\n")).unwrap();
        assert_eq!(rows, [Mast { wind: None, wind_gust: Some(5.0) }], "{header}");
    }
}

#[test]
fn a_remark_that_may_change_the_unit_is_refused_until_the_unit_is_named() {
    for remark in ["x10", "× 0.1", "/100", "per hour", "/s", "in tenths", "(in)"] {
        assert_eq!(
            value(&format!("bore (mm) {remark}"), "5"),
            Err(ErrorKind::Ambiguous),
            "{remark}"
        );
    }
    let rows = all::<Rig>(Reader::new().unit("bore", MILLIMETERS), "id,bore (mm) x2\n1,5\n");
    assert_eq!(rows.unwrap()[0].bore, Some(5.0));
}

#[test]
fn what_follows_a_comma_is_a_remark_on_a_field_of_text() {
    let site = |header| {
        let rows = all::<Reading>(Reader::new(), format!("{header};wind (m/s)\nA;1\n"));
        rows.unwrap().remove(0).site
    };
    assert_eq!([site("Site, as signed"), site("Site, flag")], [Some("A".into()), None]);
}

#[test]
fn an_abbreviation_is_not_taken_for_a_unit() {
    let headers = ["time_ts", "TIME_UTC", "time_ca", "power_pk", "bore_min", "pressure_gps"];
    assert_values("5", &headers.map(|header| (header, None)));
    assert_eq!(value("Time (UTC)", "5"), Err(ErrorKind::UnknownUnit));
}

#[test]
fn a_dropped_slash_goes_between_the_likeliest_symbols() {
    assert_values(
        "5",
        &[("feed_mms", Some(5.0)), ("feed_ms", Some(5000.0)), ("feed_cms", Some(50.0))],
    );
    assert_values(
        "5",
        &[("salt_gml", Some(5000.0)), ("salt_mgl", Some(0.005)), ("salt_kgm3", Some(5.0))],
    );
}

#[test]
fn a_unit_may_come_before_the_name_unless_it_is_more_likely_a_word() {
    assert_values(
        "2",
        &[("cm_bore", Some(20.0)), ("Inches bore", Some(50.8)), ("kW power", Some(2000.0))],
    );
    let words =
        ["m_bore", "in_bore", "min_time", "second_time", "bar_pressure", "atm_pressure", "kg_bore"];
    assert_values("2", &words.map(|header| (header, None)));
}

#[test]
fn a_percent_sign_counts_though_it_is_no_letter_of_the_name() {
    assert_values(
        "25",
        &["load %", "load_%", "load%", "% load"].map(|header| (header, Some(0.25))),
    );
}

#[test]
fn a_ratio_may_be_headed_as_having_no_unit() {
    let headers = ["load (unitless)", "load [Fraction]", "load (-)", "load (dimensionless)"];
    assert_values("0,25", &headers.map(|header| (header, Some(0.25))));
}

#[test]
fn a_clock_of_three_parts_is_hours_minutes_and_seconds() {
    let headers = ["time", "time (min)", "time (ms)", "time (mm:ss)", "time (HH:MM:SS)"];
    assert_values("1:02:03", &headers.map(|header| (header, Some(3723.0))));
    assert_values("0:04:30", &[("pace (min/km)", Some(270.0)), ("pace (s/km)", Some(270.0))]);
}

#[test]
fn a_clock_of_two_parts_starts_in_its_columns_unit_or_follows_its_pattern() {
    assert_values("4:30", &[("time (min)", Some(270.0)), ("time_h", Some(16_200.0))]);
    assert_values("4:30", &[("time (m:ss.0)", Some(270.0)), ("time (h:mm)", Some(16_200.0))]);
    assert_values("4:30", &[("pace (min/km)", Some(270.0)), ("pace (mm:ss/km)", Some(270.0))]);
    for header in ["time", "time (s)", "time (d)", "time (hh:mm:ss)", "pace (s/km)"] {
        assert_eq!(value(header, "4:30"), Err(ErrorKind::Ambiguous), "{header}");
    }
    assert_eq!(value("time (mm:ss)", "45"), Err(ErrorKind::MissingUnit));
}

#[test]
fn a_duration_or_a_count_keeps_every_digit_under_any_header() {
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Event {
        #[measure]
        at: Duration,
        #[measure(unit = "ns", round)]
        ticks: u64,
    }
    let event = Event { at: Duration::new(1_700_000_000, 100), ticks: 17_000_000_000_000_000_100 };
    for table in [
        "at (s),ticks (ns)\n1700000000.0000001,17000000000000000100\n",
        "at (100 ns),ticks (tenths of µs)\n17000000000000001,170000000000000001\n",
        "at (hh:mm:ss),ticks (ps)\n472222:13:20.0000001,17000000000000000100400\n",
    ] {
        assert_eq!(
            all::<Event>(Reader::new(), table).unwrap().pop().as_ref(),
            Some(&event),
            "{table}"
        );
    }
    let rows =
        all::<Event>(Reader::new().unit("at", MINUTES), "at,ticks (s)\n90000000:00.000001,1\n");
    assert_eq!(rows.unwrap()[0].at, Duration::new(5_400_000_000, 1000));
}

#[test]
fn a_lists_entries_are_in_the_columns_unit_and_scale() {
    #[derive(Debug, Measured)]
    #[measure(from_pairs)]
    struct Stack {
        #[measure(unit = "mm")]
        layers: Vec<f64>,
    }
    let layers = |table| all::<Stack>(Reader::new(), table).unwrap().remove(0).layers;
    assert_eq!(layers("id,layers (cm)\n1,7\n"), [70.0]);
    assert_eq!(layers("id,layers (hundredths of mm)\n1,\"[5, 25]\"\n"), [0.05, 0.25]);
}
