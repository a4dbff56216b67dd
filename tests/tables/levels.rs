//! Columns of levels (quantities in decibels, such as dBm) and gauge pressures.

use measure::table::{Reader, Writer};
use measure::units::*;
use measure::{ErrorKind, Measured};

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(from_pairs)]
struct Sample {
    #[measure(unit = "dBm")]
    signal: f64,
    #[measure(unit = "mW")]
    power: f64,
    #[measure(unit = "barg")]
    pressure: f64,
}

const SAMPLE: Sample = Sample { signal: -30.0, power: 100.0, pressure: 2.0 };

fn first(reader: Reader, table: &str) -> Result<Sample, measure::Error> {
    reader.read(table.as_bytes())?.next().unwrap()
}

#[test]
fn a_header_or_a_cell_gives_a_level_its_linear_quantity_or_a_gauge_unit() {
    let tables = [
        "Signal (dBm),Power (mW),Pressure (barg)\n-30,100,2",
        "signal_dbw,power_dbm,pressure_kpag\n-60,20,200",
        "Signal [µW],Power [dBW],Pressure [kPa(g)]\n1,-10,200",
        "signal_mW,power_w,pressure_bar_g\n0.001,0.1,2",
        "signal,power,pressure\nuW,dBm,kPa\n1,20,200",
        "signal,power,pressure\n1 uW,20 dBm,200 kPa",
        "signal (0.1 dBm),power (dBm),pressure (bar) gauge\n-300,20,2",
        // A column of the field's own kind wins over one that needs a level conversion.
        "signal (mW),signal_dbm,power_mW,power (dBm),pressure (bar)\n7,-30,100,7,2",
    ];
    for table in tables {
        assert_eq!(first(Reader::new(), table), Ok(SAMPLE), "{table}");
    }
    let stated = Reader::new().unit("signal", MICROWATTS).unit("power", DBM).unit("pressure", BARS);
    assert_eq!(first(stated, "signal,power,pressure\n1,20,2"), Ok(SAMPLE));
}

#[test]
fn a_column_with_another_zero_or_a_value_with_no_level_is_refused() {
    let refusal = |last: &str, row: &str| {
        let table = format!("signal (W),power (W),{last}\n{row}");
        first(Reader::new(), &table).unwrap_err().kind()
    };
    assert_eq!(refusal("pressure (psia)", "1,1,30"), ErrorKind::WrongDimension);
    assert_eq!(refusal("pressure (bar) abs", "1,1,3"), ErrorKind::Ambiguous);
    assert_eq!(refusal("pressure (bar)", "0,1,3"), ErrorKind::OutOfRange);
    let unclear = first(Reader::new(), "signal_mw,power_w,pressure_bar\n1,1,1");
    assert_eq!(unclear.unwrap_err().kind(), ErrorKind::Ambiguous);
}

#[derive(Debug, PartialEq, Measured)]
#[measure(from_pairs)]
struct Log {
    #[measure(unit = "bar")]
    inlet: Option<f64>,
    #[measure(unit = "barg")]
    outlet: Option<f64>,
    #[measure(unit = "bar")]
    gauge_line: Option<f64>,
    #[measure(unit = "dB SPL")]
    noise: Option<f64>,
    #[measure(unit = "W")]
    power: Option<f64>,
}

/// Reads a cell of 2 under `heading`: a column's header, and any further rows on later lines.
fn read_under(heading: &str) -> Result<Log, measure::Error> {
    let table = format!("{};site\n2;north\n", heading.replace('\n', ";site\n"));
    Reader::new().read(table.as_bytes())?.next().unwrap()
}

#[test]
fn a_word_in_or_after_any_brackets_that_gives_another_reference_is_refused() {
    let headings = [
        "Inlet (gauge)\nbar",
        "inlet, bar (gauge)",
        "inlet in bar (gauge)",
        "Inlet [bar] (gauge pressure)",
        "inlet (bar) gauge #2",
        "inlet (psi) [psig]",
        "Inlet (kPa)G",
        "Outlet (absolute)\nkPa",
        "outlet (bar) abs. #2",
        "outlet (bar) bara",
        "Outlet (inHg) vacuum",
        "noise (dBA)\ndB",
        "noise (dB) A-weighted",
        "noise [dB](A)",
        "noise (dB) re 1 µPa",
        "power (W) dB",
        "Outlet (kPa)(A)",
        "Inlet (bar) (ü)",
        "Inlet (MPa) （Ｇ）",
        "Inlet (bar) above atmosphere",
        "Inlet\nbar\ngauge",
        "noise (dB) LAeq",
    ];
    for heading in headings {
        assert_eq!(
            read_under(heading).map_err(|e| e.kind()),
            Err(ErrorKind::Ambiguous),
            "{heading}"
        );
    }
}

#[test]
fn a_word_that_agrees_or_is_part_of_the_name_is_no_objection() {
    for heading in ["Inlet (abs)\nbar", "inlet (bar) (A)", "inlet (bar) on a pump", "inlet (bar a)"]
    {
        assert_eq!(read_under(heading).unwrap().inlet, Some(2.0), "{heading}");
    }
    assert_eq!(read_under("Outlet (gauge)\nbar").unwrap().outlet, Some(2.0));
    assert_eq!(read_under("Gauge line (bar) gauge #2").unwrap().gauge_line, Some(2.0));
    assert_eq!(read_under("noise (dB SPL) #1").unwrap().noise, Some(2.0));
}

#[test]
fn what_is_written_reads_back() {
    let mut bytes = Vec::new();
    let mut writer = Writer::new(&mut bytes).unit("power", DBM);
    writer.write(&SAMPLE).unwrap();
    drop(writer);
    let table = String::from_utf8(bytes).unwrap();
    assert_eq!(table.lines().next(), Some("signal (dBm),power (dBm),pressure (barg)"));
    assert_eq!(first(Reader::new(), &table), Ok(SAMPLE));
}

#[test]
fn the_stored_table_with_levels_and_an_enum_opens_and_is_still_what_is_written() {
    #[derive(Debug, PartialEq, Measured)]
    enum State {
        Idle,
        Running,
    }
    #[derive(Debug, PartialEq, Measured)]
    #[measure(from_pairs)]
    struct Row {
        #[measure(unit = "dBm")]
        signal: f64,
        #[measure(quantity)]
        pressure: measure::GaugePressure,
        #[measure(unit = "KiB", via = u32)]
        buffer: std::num::NonZeroU32,
        #[measure(nested)]
        state: State,
    }
    let rows = [(-30.5, 2 * BARG, State::Running), (0.0, 150 * KILOPASCALS_GAUGE, State::Idle)]
        .map(|(signal, pressure, state)| Row {
            signal,
            pressure,
            buffer: 64.try_into().unwrap(),
            state,
        });
    let stored = include_str!("../stored/v1_more/samples.csv");
    assert_eq!(crate::fixtures::all::<Row>(Reader::new(), stored).unwrap(), rows);
    let mut writer = Writer::new(Vec::new());
    rows.iter().for_each(|row| writer.write(row).unwrap());
    assert_eq!(writer.finish().unwrap(), stored.as_bytes());
}
