//! Units that are likely typos, such as `Ms` for `ms`, and commas in lists.

use std::time::Duration;

use measure::table::{Reader, Writer};
use measure::units::CALORIES;
use measure::{ErrorKind, Measured};

use crate::fixtures::{all, assert_refused};

#[derive(Debug, PartialEq, Measured)]
#[measure(from_pairs)]
struct Leg {
    #[measure(unit = "nmi")]
    distance: f64,
    #[measure]
    delay: Option<Duration>,
    #[measure(unit = "m")]
    depths: Option<Vec<f64>>,
}

#[test]
fn a_likely_typo_is_refused_wherever_a_table_gives_a_unit() {
    for (table, advice) in [
        ("Distance (nm)\n12", "`nanometers` or `nmi`"),
        ("distance_nm\n12", "`nanometers` or `nmi`"),
        ("distance\n12 NM\n12 nm", "`nanometers` or `nmi`"),
        ("distance,delay\nnmi,Ms\n12,250", "`megaseconds` or `ms`"),
        ("distance,delay\nnm,ms\n12,250", "`nanometers` or `nmi`"),
        ("distance (NM),Delay [Ms]\n12,250", "`megaseconds` or `ms`"),
        ("distance (NM),delay_hs\n12,2", "`hectoseconds` or `h`"),
        ("distance (NM),Delay (10 Ms)\n12,2", "`megaseconds` or `ms`"),
        ("distance (NM),Delay (in Ms)\n12,2", "`megaseconds` or `ms`"),
    ] {
        assert_refused(all::<Leg>(Reader::new(), table), ErrorKind::Ambiguous, advice);
    }
    let legs = all::<Leg>(Reader::new(), "Distance (NM),Delay (megaseconds)\n12,2").unwrap();
    assert_eq!((legs[0].distance, legs[0].delay), (12.0, Some(Duration::from_secs(2_000_000))));
}

#[test]
fn the_comma_of_a_list_does_not_set_the_decimal_mark() {
    let read = |row| all::<Leg>(Reader::new(), format!("distance (NM);depths (m)\n{row}"));
    assert_refused(read("12;10,20"), ErrorKind::Ambiguous, "may separate two entries");
    assert_eq!(read("12;10,20,30").unwrap()[0].depths, Some(vec![10.0, 20.0, 30.0]));
    assert_eq!(read("1,5;10,20").unwrap()[0].depths, Some(vec![10.2]));
}

#[test]
fn a_unit_whose_symbol_looks_like_a_typo_is_written_by_name_and_read_by_symbol_only_if_given() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(from_pairs)]
    struct Meal {
        #[measure(unit = "kcal")]
        energy: f64,
    }
    let mut writer = Writer::new(Vec::new()).unit("energy", CALORIES);
    writer.write(&Meal { energy: 2.0 }).unwrap();
    let table = String::from_utf8(writer.finish().unwrap()).unwrap();
    assert_eq!(table, "energy (calories)\n2000\n");
    assert_eq!(all(Reader::new(), table), Ok(vec![Meal { energy: 2.0 }]));

    let by_symbol = "energy (cal)\n2000\n";
    assert_refused(
        all::<Meal>(Reader::new(), by_symbol),
        ErrorKind::Ambiguous,
        "with the `unit` option",
    );
    let stated = Reader::new().unit("energy", CALORIES);
    assert_eq!(all(stated, by_symbol), Ok(vec![Meal { energy: 2.0 }]));
}
