//! Nested maps, and the methods `field_paths` and `validate_all`.

use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, DefaultHasher};
use std::net::SocketAddr;

use measure::ErrorKind::*;
use measure::prelude::*;

use crate::refusal;

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(from_pairs, check = |motor| if motor.speed == 13.0 { Err("it resonates") } else { Ok(()) })]
struct Motor {
    #[measure(unit = "rpm", min = 0)]
    speed: f64,
    #[measure(default, max = 9, check = |taps| if taps.len() > 2 { Err("too many") } else { Ok(()) })]
    taps: Vec<u8>,
}

fn motor(speed: f64) -> Motor {
    Motor { speed, taps: Vec::new() }
}

#[derive(Clone, Debug, Default, PartialEq, Measured)]
#[measure(from_pairs)]
struct Rig {
    #[measure(nested)]
    motors: BTreeMap<String, Motor>,
    #[measure(nested)]
    slots: HashMap<u8, Option<Motor>>,
}

fn rig() -> Rig {
    Rig { motors: [("left".into(), motor(1.0))].into(), slots: [(7, Some(motor(2.0)))].into() }
}

#[test]
fn a_key_is_in_brackets_or_after_a_dot_and_errors_use_brackets() {
    let mut rig = rig();
    rig.set_all_by_name(&[("motors.left.speed", "5 rpm"), ("slots[07].speed", "6 rpm")]).unwrap();
    assert_eq!(
        [rig.convert("motors[left].speed", "rpm"), rig.convert("slots.7.speed", "rpm")],
        [Ok(5.0), Ok(6.0)]
    );
    assert_eq!(
        refusal(rig.set_by_name("motors.left.speed", "13 rpm")),
        (Rejected, "motors[left].speed".into())
    );
    let twice = [("slots[7].speed", "1 rpm"), ("slots.007.speed", "2 rpm")];
    assert_eq!(refusal(rig.set_all_by_name(&twice)), (Ambiguous, "slots[7].speed".into()));
    assert_eq!(rig.len_by_name("motors"), Ok(1));
    assert!(Rig::MOTORS.info().is_map() && !Rig::MOTORS.info().is_list());
}

#[test]
fn a_path_never_adds_a_key() {
    let mut edited = rig();
    for (path, kind) in [
        ("motors[right].speed", UnknownField),
        ("slots[8]", UnknownField),
        ("slots[x].speed", UnknownField),
        ("motors..speed", UnknownField),
        ("motors[left]speed", UnknownField),
        ("motors[left.speed", Syntax),
        ("motors[\"left].speed", Syntax),
        ("motors", Unsupported),
    ] {
        assert_eq!(refusal(edited.set_by_name(path, "")).0, kind, "{path}");
        assert_eq!(refusal(edited.get_by_name(path)).0, kind, "{path}");
    }
    assert_eq!(edited, rig());
    let error = edited.get_by_name("motors.lfet.speed").unwrap_err().to_string();
    assert_eq!(error, "motors[lfet]: there is no such entry: did you mean `left`?");
}

#[test]
fn every_listed_path_leads_back_to_its_field_whatever_the_key() {
    let keys = ["", "a.b", "a]b", "[", "[x]", "\"", "\"]", "a].speed", " ", "é"];
    let speeds = keys.into_iter().zip(0..).map(|(key, speed)| (key.into(), motor(speed.into())));
    let rig = Rig { motors: speeds.collect(), ..Rig::default() };
    let paths = rig.field_paths();
    let speeds: Vec<_> = paths
        .iter()
        .step_by(2)
        .map(|path| (path, rig.get_by_name(path).unwrap().to_string()))
        .collect();
    assert_eq!((speeds.len(), Rig::from_pairs(speeds)), (keys.len(), Ok(rig)));
}

#[test]
fn a_key_may_hold_brackets_and_a_hasher_need_not_have_a_default() {
    struct Seeded;
    impl BuildHasher for Seeded {
        type Hasher = DefaultHasher;
        fn build_hasher(&self) -> DefaultHasher {
            DefaultHasher::new()
        }
    }
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Remote {
        #[measure(nested)]
        hosts: HashMap<SocketAddr, Motor, Seeded>,
    }
    let mut remote = Remote { hosts: HashMap::with_hasher(Seeded) };
    remote.hosts.insert("[::1]:80".parse().unwrap(), motor(1.0));
    remote.set_by_name("hosts[[::1]:80].speed", "2 rpm").unwrap();
    assert_eq!(remote.field_paths()[0], "hosts[[::1]:80].speed");
    assert_eq!(refusal(Remote::from_pairs([("hosts[[::1]:80].speed", "2 rpm")])).0, Unsupported);
}

#[test]
fn from_pairs_makes_the_keys_that_it_is_given() {
    let pairs = [("slots[7].speed", "2 rpm"), ("motors.left.speed", "1 rpm")];
    assert_eq!(Rig::from_pairs(pairs), Ok(rig()));
    assert_eq!(
        refusal(Rig::from_pairs([("motors[a].taps[0]", "1")])),
        (MissingField, "motors[a].speed".into())
    );
}

#[test]
fn validate_all_has_every_fault_and_starts_with_that_of_validate() {
    let mut rig = rig();
    rig.motors.insert("a".into(), Motor { speed: -1.0, taps: vec![10, 1, 11] });
    rig.slots.extend([(2, Some(Motor { speed: 13.0, taps: vec![1; 3] })), (1, None)]);
    let faults = rig.validate_all();
    let found: Vec<_> = faults.iter().map(|fault| (fault.kind(), fault.field().unwrap())).collect();
    let expected = [
        (OutOfRange, "motors[a].speed"),
        (OutOfRange, "motors[a].taps[0]"),
        (OutOfRange, "motors[a].taps[2]"),
        (Rejected, "slots[2].taps"),
        (Rejected, "slots[2]"),
    ];
    assert_eq!((found, rig.validate()), (expected.into(), Err(faults[0].clone())));
    assert!(self::rig().validate_all().is_empty());
}

#[test]
fn info_by_name_describes_the_last_field_of_a_path() {
    let names = ["motors", "motors[left]", "slots[7].speed"]
        .map(|path| rig().info_by_name(path).unwrap().name());
    assert_eq!(names, ["motors", "motors", "speed"]);
    assert_eq!(refusal(rig().info_by_name("slots[1].speed")), (UnknownField, "slots[1]".into()));
}

#[test]
fn a_key_after_a_dot_may_be_quoted_as_in_toml() {
    for (path, key) in [
        (r#"motors."a.b[".speed"#, "a.b["),
        (r"motors.'c:\d'.speed", r"c:\d"),
        (r#"motors."\"\u00e9\\".speed"#, "\"é\\"),
        (r#""motors"."".'speed'"#, ""),
    ] {
        let mut rig = Rig::from_pairs([(path, "1 rpm")]).unwrap();
        rig.set_by_name(path, "2 rpm").unwrap();
        assert_eq!(rig.motors, [(key.into(), motor(2.0))].into(), "{path}");
    }
    for path in [r#"motors."left.speed"#, r#"motors."left"x.speed"#, r#"motors."\q".speed"#] {
        assert!(rig().set_by_name(path, "2 rpm").is_err(), "{path}");
    }
}

#[test]
fn each_path_that_is_listed_can_be_read() {
    #[derive(Measured)]
    struct Plant {
        #[measure]
        names: Vec<String>,
        #[measure]
        grid: [[u8; 2]; 1],
        #[measure]
        no_text: (u8, u8),
        #[measure]
        absent: Option<Vec<bool>>,
        #[measure(nested)]
        rig: Rig,
    }
    let mut rig = rig();
    rig.slots.insert(8, None);
    rig.motors
        .extend(["a.b", "]", "\"", "", &"x".repeat(2000)].map(|key| (key.into(), motor(1.0))));
    let plant =
        Plant { names: vec!["a".into()], grid: [[1, 2]], no_text: (1, 2), absent: None, rig };
    let paths = plant.field_paths();
    assert!(paths.len() > 12, "{paths:?}");
    for path in paths {
        plant.get_by_name(&path).unwrap();
    }
}
