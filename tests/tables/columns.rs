//! Which column fills a field, and in what unit.

use measure::table::Reader;
use measure::units::{FAHRENHEIT, KILOGRAMS, KILOMETERS_PER_HOUR};
use measure::{ErrorKind, Length, Measured};

use crate::fixtures::*;

#[test]
fn a_header_gives_its_unit_in_brackets_or_as_a_suffix() {
    for header in [
        "air (°F),wind [km/h]",
        "AIR(DEG F),WIND SPEED(KM/H)",
        "Température [degF],Wind-Speed (km h-1)",
        "temp （°F）,wind ［km/h］",
        "temp_f,wind_speed_kmh",
        "TEMP_DEGF,WIND_KM_H",
        "tempF,windSpeedKph",
        "temp°F,wind.speed.kmph",
        "Temp - °F,Wind Speed - km/h",
        "temp/°F,wind / (km/h)",
        "temp in °F,wind_speed_in_km_per_h",
        "temp (in °F),wind (in km/h)",
        "temp_fahrenheit,wind_kilometers_per_hour",
        "\"Temp, °F (S/N: 2048)\",\"Wind, km/h (S/N: 77)\"",
    ] {
        assert_eq!(air_and_wind(format!("{header}\n68,18\n,1.8\n")), TWO_READINGS, "{header}");
    }
}

#[test]
fn units_are_read_as_loggers_spell_them() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Anything {
        #[measure(unit = "°C")]
        heat: Option<f64>,
        #[measure(unit = "m/s")]
        speed: Option<f64>,
        #[measure(unit = "hPa")]
        pressure: Option<f64>,
        #[measure(unit = "%")]
        share: Option<f64>,
        #[measure(unit = "W/m²")]
        sun: Option<f64>,
        #[measure(unit = "kJ/m²")]
        dose: Option<f64>,
        #[measure(unit = "deg")]
        angle: Option<f64>,
        #[measure(unit = "mm")]
        depth: Option<f64>,
        #[measure(unit = "mm/h")]
        rate: Option<f64>,
        #[measure(unit = "ft³/s")]
        flow: Option<f64>,
        #[measure(unit = "µg/m³")]
        dust: Option<f64>,
        #[measure(unit = "µS/cm")]
        salt: Option<f64>,
        #[measure(unit = "V")]
        battery: Option<f64>,
        #[measure(unit = "knots")]
        gust: Option<f64>,
    }
    let mut refused = Vec::new();
    for (field, spellings) in [
        ("heat", "C|Deg C|DegC|deg. C|degree_C|degrees_Celsius|degree_Celsius|ºC|℃|oC|Celsius"),
        ("speed", "m/s|meters/second|m s-1|ms-1|m/sec|m.s-1|m s^-1|M/S|mps|m_per_s|m s**-1"),
        ("pressure", "hPa|mb|mB|mbar|millibars|HPA|hpa|hectopascals|mBar"),
        ("share", "%|percent|%RH|% RH|pct|PERCENT|%rh"),
        ("sun", "W/m^2|W/m2|W m-2|Wm-2|w/m²|W/m**2|watts/m^2|W/sq m|W_m-2"),
        ("dose", "kJ/m^2|Kj/m²|KJ/m2"),
        ("angle", "°|degrees|Deg|degT|degrees_true|degree|degrees_north|degrees_east|º"),
        ("depth", "mm|MM|millimetres|Millimeters"),
        ("rate", "mm/hr|mm/hour|mm h-1"),
        ("flow", "cfs|ft3/s|cubic feet per second|ft^3/s|CFS"),
        ("dust", "ug/m3|µg/m³|μg m-3|UG/M3|micrograms/cubic meter"),
        ("salt", "uS/cm|microsiemens/cm|umho/cm"),
        ("battery", "Volts|V|volt|VDC"),
        ("gust", "kt|kts|KTS|kn|knot"),
    ] {
        for unit in spellings.split('|') {
            for table in
                [format!("id,{field} ({unit})\n1,7\n"), format!("id,{field}\n,{unit}\n1,7\n")]
            {
                let rows = all::<Anything>(Reader::new(), &table);
                let read = rows.map(|rows| rows[0].get_by_name(field).unwrap().to_string());
                if !read
                    .as_ref()
                    .is_ok_and(|text| text.trim_end_matches('°').split(' ').next() == Some("7"))
                {
                    refused.push(format!("{table:?}: {read:?}"));
                }
            }
        }
    }
    assert_eq!(refused, [""; 0]);
}

#[test]
fn earlier_brackets_belong_to_the_name() {
    let table =
        "wind (gust) [km/h],wind [km/h],temp (max) (°F),temp (°F)\n90,18,99,68\n90,1.8,99,\n";
    assert_eq!(air_and_wind(table), TWO_READINGS);
}

#[test]
fn a_suffix_that_is_no_unit_of_the_kind_names_another_column() {
    let table = "temp_flag,temp_min,temp_f,wind_dir,wind_m,wind_kmh\nA,1,68,9,9,18\nB,1,,9,9,1.8\n";
    assert_eq!(air_and_wind(table), TWO_READINGS);
}

#[test]
fn a_whole_name_beats_a_suffix() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Hole {
        #[measure(unit = "m")]
        depth: f64,
        #[measure]
        depth_ft: bool,
    }
    let rows: Vec<Hole> = all(Reader::new(), "depth_ft,depth_cm\ntrue,150\n").unwrap();
    assert_eq!((rows[0].depth, rows[0].depth_ft), (1.5, true));
}

#[test]
fn only_a_headers_brackets_may_hold_a_scale() {
    assert_eq!(air_and_wind("air (0.1 °C),wind (x10 cm/s)\n200,50\n,5\n"), TWO_READINGS);
    assert_eq!(
        air_and_wind("air (tenths of °C),wind (hundredths of m/s)\n200,500\n,50\n"),
        TWO_READINGS
    );
    // Under the header, the same text is a value.
    assert_eq!(air_and_wind("air,wind\n0.1 °C,10 m/s\n"), [(Some(0.1), 10.0)]);
}

#[test]
fn a_cell_with_its_own_unit_overrides_the_columns() {
    assert_eq!(air_and_wind("air (°C),wind (m/s)\n68 °F,5\n,1.8 km/h\n"), TWO_READINGS);
}

#[test]
fn a_column_with_no_unit_is_refused_unless_one_is_named_or_the_field_is_bare() {
    let table = "air,wind\n68,18\n,1.8\n";
    assert_table_refused(table, ErrorKind::MissingUnit, "line 1, column 1 `air`");
    let reader = Reader::new().unit("temp", FAHRENHEIT).unit("wind", KILOMETERS_PER_HOUR);
    assert_eq!(air_and_wind_with(reader, table), TWO_READINGS);

    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Bare {
        #[measure(unit = "mm", bare)]
        rain: f64,
    }
    assert_eq!(all::<Bare>(Reader::new(), "rain\n4\n").unwrap()[0].rain, 4.0);
}

#[test]
fn the_tables_own_unit_beats_the_callers() {
    let reader = Reader::new().unit("wind", KILOMETERS_PER_HOUR);
    assert_eq!(air_and_wind_with(reader, "wind (m/s)\n5\n"), [(None, 5.0)]);
}

#[test]
fn a_unit_that_does_not_suit_its_field_is_refused() {
    assert_table_refused("wind (kg)\n5\n", ErrorKind::WrongDimension, "`wind (kg)`");
    assert_table_refused("wind (knotts)\n5\n", ErrorKind::UnknownUnit, "`knots`");
    assert_table_refused("wind (m/s)\nmph\n5\n", ErrorKind::Ambiguous, "the row under it `mph`");
    let named = |field| all::<Reading>(Reader::new().unit(field, KILOGRAMS), "wind (m/s)\n5\n");
    assert_refused(named("wind"), ErrorKind::WrongDimension, "wind");
    assert_refused(named("wnid"), ErrorKind::UnknownField, "`wnid`");
}

#[test]
fn two_columns_for_one_field_are_refused_unless_the_caller_picks_one() {
    let table = "wind (m/s),Wind speed (km/h)\n9,18\n";
    assert_table_refused(table, ErrorKind::Ambiguous, "column 1 `wind (m/s)` is also for `wind`");
    assert_eq!(air_and_wind_with(Reader::new().column("wind", "wind speed"), table), [(None, 5.0)]);
}

#[test]
fn the_caller_may_name_a_fields_column() {
    let table = "T @ 2m [°F],T @ 9m [°F],FF_kmh\n68,50,18\n,50,1.8\n";
    for name in ["T @ 2m", "t@2m [°F]"] {
        assert_eq!(
            air_and_wind_with(Reader::new().column("air", name).column("wind", "FF"), table),
            TWO_READINGS
        );
    }
    let misnamed = Reader::new().column("air", "T @ 3m").column("wind", "FF");
    assert_refused(all::<Reading>(misnamed, table), ErrorKind::MissingField, "`T @ 3m`");
}

#[test]
fn a_field_that_needs_a_column_and_has_none_is_named_with_the_header() {
    let words = "wind: found no column named `wind` or `wind_speed`: the header has `air (°C)`, `gust (m/s)`";
    assert_table_refused("air (°C),gust (m/s)\n1,2\n", ErrorKind::MissingField, words);
    assert_table_refused(
        "ID:;7\nLAT:;5\nday;T;FF\n1;2;3\n2;3;4\n",
        ErrorKind::MissingField,
        "line 3 has `day`",
    );
}

#[test]
fn the_error_for_a_missing_column_gives_the_names_that_were_looked_for() {
    let words = "found no column named `wind` or `wind_speed`";
    assert_table_refused("air (°C)\n1\n", ErrorKind::MissingField, words);
    let rows = all::<Reading>(Reader::new().column("wind", "FF"), "day,T\n1,2\n");
    assert_refused(rows, ErrorKind::MissingField, "no column named `site`, `air` or `FF`");
}

#[test]
fn units_that_differ_only_in_scale_are_shown_with_the_scale() {
    let words = "the header says `0.1 m/s`, and the row under it `m/s`";
    assert_table_refused("wind (0.1 m/s)\nm/s\n5\n", ErrorKind::Ambiguous, words);
}

#[test]
fn a_quantity_keeps_its_columns_unit_and_an_integer_stays_exact() {
    #[derive(Debug, Measured)]
    #[measure(from_pairs)]
    struct Part {
        #[measure]
        width: Length,
        #[measure(unit = "B")]
        size: u64,
        #[measure(default = 4)]
        holes: u8,
    }
    let rows: Vec<Part> = all(Reader::new(), "width_in,size (B)\n2.5,9007199254740993\n").unwrap();
    let Part { width, size, holes } = rows[0];
    assert_eq!((width.to_string().as_str(), size, holes), ("2.5 in", (1 << 53) + 1, 4));
    let halved = all::<Part>(Reader::new(), "width_in,size (bit)\n1,4\n");
    assert_refused(halved, ErrorKind::Inexact, "column 2");
}

#[test]
fn the_columns_that_fill_no_field_are_listed() {
    let rows = Reader::new().read::<Reading>(&b"id,wind (m/s),,Note\n"[..]).unwrap();
    assert!(rows.ignored_columns().eq(["id", "Note"]));
}
