//! A field's serialized key, as `FieldInfo` reports it and as a path accepts it.

use measure::{ErrorKind, prelude::*};

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
#[serde(tag = "kind", content = "with", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum Purge {
    #[serde(rename = "never", alias = "no")]
    Off,
    WhenIdle {
        #[measure(default = 3)]
        idle_cycles: u8,
    },
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, from_pairs)]
#[serde(rename_all = "UPPERCASE")]
struct Boiler {
    #[measure(nested)]
    purge: Purge,
}

#[test]
fn a_description_has_both_the_name_and_the_key() {
    let field = &Boiler::field_info()[0];
    let [off, idle] = field.variants() else { panic!("there are two variants") };
    assert_eq!((field.name(), field.key()), ("purge", "PURGE"));
    assert_eq!([off.name(), off.key(), idle.key()], ["Off", "never", "when-idle"]);
    assert_eq!(idle.fields()[0].key(), "idleCycles");
}

#[test]
fn without_our_serde_impls_the_key_is_the_name() {
    #[derive(Measured)]
    enum Valve {
        FullOpen(#[measure(name = "turns")] u8),
    }
    #[derive(Measured)]
    struct Tap {
        #[measure(nested)]
        main_valve: Valve,
    }
    let tap = Tap { main_valve: Valve::FullOpen(1) };
    let (field, variant) = (&tap.fields()[0], &tap.fields()[0].variants()[0]);
    assert_eq!(
        [field.key(), variant.key(), variant.fields()[0].key()],
        ["main_valve", "FullOpen", "turns"]
    );
}

#[test]
fn a_variant_is_set_by_its_name_its_key_or_an_alias() {
    for path in ["purge", "PURGE.kind"] {
        for text in ["Off", "never", "no"] {
            let mut boiler = Boiler { purge: Purge::WhenIdle { idle_cycles: 1 } };
            boiler.set_by_name(path, text).unwrap();
            assert_eq!(boiler.purge, Purge::Off, "{path} = {text}");
        }
    }
}

#[test]
fn the_path_of_a_value_in_a_file_is_a_path() {
    let pairs = [("PURGE.with.idleCycles", "5"), ("PURGE.kind", "when-idle")];
    let mut boiler = Boiler { purge: Purge::Off };
    boiler.set_all_by_name(&pairs).unwrap();
    assert_eq!(boiler.purge, Purge::WhenIdle { idle_cycles: 5 });
    assert_eq!(boiler.get_by_name("PURGE.kind").unwrap(), boiler.get_by_name("purge").unwrap());
    assert_eq!(Boiler::from_pairs(pairs).unwrap(), boiler);
    assert_eq!(
        boiler.set_by_name("PURGE.kind.x", "1").unwrap_err().kind(),
        ErrorKind::UnknownField
    );
}
