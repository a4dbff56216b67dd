//! Enums: their accessors, and their variants by name.

use std::panic::{AssertUnwindSafe, catch_unwind};

use measure::ErrorKind::*;
use measure::{FieldInfo, Value, prelude::*, units::*};

use crate::journal::{self, note, note_check};
use crate::refusal;

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(check = |drive| note_check("drive?", drive.teeth() != Some(13)))]
enum Drive {
    /// Pushed by hand.
    Free,
    FlatBelt {
        #[measure(unit = "mm", above = 0, default = "1 in")]
        width: f64,
        #[measure(default = 20, on_set = |_, old| note(format!("teeth were {old}")))]
        teeth: u8,
    },
    Chain {
        #[measure(unit = "in", max = 1, alias = "pitch")]
        width: f32,
        #[measure(check = |teeth| { assert_ne!(*teeth, 99); Ok::<_, &str>(()) })]
        teeth: u8,
        #[measure(readonly, default = "steel")]
        metal: String,
        greased: bool,
    },
    Geared(#[measure(nested)] Box<Gearbox>),
    Train(#[measure(nested)] Vec<Drive>),
    Rope(#[measure(name = "length", unit = "m", default = 5)] f64, Option<u8>),
    Sealed {
        code: std::num::NonZeroU8,
    },
}

/// A struct with no `from_pairs`, which a variant can still build.
#[derive(Clone, Debug, PartialEq, Measured)]
struct Gearbox {
    #[measure(above = 0)]
    ratio: f64,
    #[measure(nested)]
    output: Option<Drive>,
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(from_pairs)]
struct Mill {
    #[measure(nested, alias = "spindle", on_set = |_, old| note(format!("main was {:?}", old.variant_name())))]
    main: Drive,
    #[measure(nested)]
    spare: Option<Box<Drive>>,
    #[measure(default, max = 3)]
    shifts: u8,
}

const BELT: Drive = Drive::FlatBelt { width: 25.4, teeth: 20 };

fn chain(width: f32, teeth: u8) -> Drive {
    Drive::Chain { width, teeth, metal: "steel".into(), greased: false }
}

fn mill() -> Mill {
    Mill { main: BELT, spare: None, shifts: 0 }
}

#[test]
fn fields_of_one_name_share_their_accessors_and_keep_their_own_unit_and_bounds() {
    let (mut belt, mut links, mut free) = (BELT, chain(0.25, 11), Drive::Free);
    belt.set_width((2, INCHES)).unwrap();
    links.set_width((12.7, MILLIMETERS)).unwrap();
    assert_eq!(
        [&belt, &links, &free].map(|drive| drive.width_in(INCHES)),
        [Some(2.0), Some(0.5), None]
    );
    assert_eq!((links.metal(), belt.metal()), (Some("steel"), None));

    assert_eq!(refusal(links.set_width((2, INCHES))), (OutOfRange, "width".into()));
    assert_eq!(refusal(links.set_teeth(13)), (Rejected, "teeth".into()));
    assert_eq!(refusal(free.set_teeth(9)), (UnknownField, "teeth".into()));
    assert_eq!(links, chain(0.5, 11));
}

#[test]
fn a_path_reaches_only_the_present_variant() {
    let mut links = chain(0.25, 11);
    links.set_by_name("pitch", "0.5 in").unwrap();
    assert_eq!(links.convert("width", "mm"), Ok(12.7));
    assert_eq!(refusal(links.set_by_name("metal", "brass")).0, ReadOnly);
    let error = mill().set_by_name("main.metal", "brass").unwrap_err().to_string();
    assert_eq!(
        error,
        "main: in the variant `FlatBelt`, unknown field `metal`: the fields are `width`, `teeth`"
    );
}

#[test]
fn a_variant_that_wraps_a_value_has_its_fields_or_entries() {
    let geared = Drive::Geared(Box::new(Gearbox { ratio: 2.0, output: Some(BELT) }));
    assert!(geared.fields().iter().map(FieldInfo::name).eq(["ratio", "output"]));
    assert_eq!(geared.get_by_name("output.teeth"), Ok(20.into()));

    let mut mill = Mill { main: Drive::Train(vec![Drive::Free, geared]), ..mill() };
    mill.set_by_name("main[1].ratio", "3").unwrap();
    assert_eq!(
        refusal(mill.set_by_name("main[1].ratio", "0")),
        (OutOfRange, "main[1].ratio".into())
    );
    assert_eq!(mill.len_by_name("main"), Ok(2));
    let inside = ["", ".ratio", ".output", ".output.width", ".output.teeth"]
        .map(|rest| format!("main[1]{rest}"));
    assert_eq!(mill.field_paths()[..2], ["main", "main[0]"]);
    assert_eq!(mill.field_paths()[2..], [&inside[..], &["spare".into(), "shifts".into()]].concat());
}

#[test]
fn a_variant_is_named_in_any_case_and_built_from_its_defaults() {
    let mut mill = Mill { main: Drive::Free, ..mill() };
    for name in ["FlatBelt", "flat_belt", " FLAT-BELT "] {
        mill.set_by_name("spare", "").unwrap();
        mill.set_by_name("spare", name).unwrap();
        assert_eq!(mill.spare.as_deref(), Some(&BELT));
    }
    mill.set_value_by_name("main", &"rope".into()).unwrap();
    assert_eq!(
        (&mill.main, mill.get_by_name("main")),
        (&Drive::Rope(5.0, None), Ok(Value::from("Rope")))
    );

    assert_eq!(refusal(mill.set_by_name("main", "chain")), (MissingField, "main.width".into()));
    assert_eq!(refusal(mill.set_by_name("main", "sealed")), (MissingField, "main.code".into()));
    assert_eq!(refusal(mill.set_value_by_name("main", &1.into())).0, Syntax);
    let error = mill.set_by_name("main", "chian").unwrap_err().to_string();
    assert_eq!(error, "main: unknown variant `chian`: did you mean `Chain`?");
}

#[test]
fn names_that_differ_only_in_case_have_to_be_spelled_out() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(from_pairs)]
    enum Size {
        Ml,
        ML,
    }
    assert_eq!(Size::from_pairs([("", "ML")]), Ok(Size::ML));
    assert_eq!(refusal(Size::from_pairs([("", "ml")])).0, Ambiguous);
}

#[test]
fn a_new_variant_takes_its_fields_from_the_other_pairs_in_any_order() {
    let mut pairs = [
        ("main", "geared"),
        ("spindle.ratio", "4"),
        ("main.output", "chain"),
        ("main.output.pitch", "0.5 in"),
        ("main.output.teeth", "17"),
        ("shifts", "2"),
    ];
    let main = Drive::Geared(Box::new(Gearbox { ratio: 4.0, output: Some(chain(0.5, 17)) }));
    let (expected, mut random) = (Mill { main, shifts: 2, ..mill() }, fastrand::Rng::with_seed(1));
    for _ in 0..50 {
        random.shuffle(&mut pairs);
        let mut mill = mill();
        mill.set_all_by_name(&pairs).unwrap();
        let hooks = journal::take().into_iter().filter(|entry| entry != "drive?");
        assert!(hooks.eq(["main was Some(\"FlatBelt\")"]), "{pairs:?}");
        assert_eq!((&mill, &Mill::from_pairs(pairs).unwrap()), (&expected, &expected));
    }
}

#[test]
fn a_field_that_both_variants_have_goes_to_the_new_one() {
    let mut mill = mill();
    mill.set_all_by_name(&[("main.width", "0.5 in"), ("main.teeth", "9"), ("main", "chain")])
        .unwrap();
    mill.set_all_by_name(&[("spare.teeth", "30"), ("spare", "flat-belt")]).unwrap();
    assert_eq!((&mill.main, mill.spare.unwrap().teeth()), (&chain(0.5, 9), Some(30)));
}

#[test]
fn choosing_the_present_variant_changes_nothing_and_lets_the_other_pairs_edit_it() {
    let mut mill = Mill { main: chain(0.25, 11), ..mill() };
    mill.set_by_name("main", "chain").unwrap();
    assert!(journal::take().is_empty());
    mill.set_all_by_name(&[("main.teeth", "12"), ("main", "chain"), ("main.width", "1 in")])
        .unwrap();
    assert_eq!(mill.main, chain(1.0, 12));
}

#[test]
fn a_refused_or_panicking_batch_leaves_the_variant_as_it_was() {
    let (mut edited, to_chain) =
        (mill(), [("main", "chain"), ("main.width", "1 in"), ("spare", "free")]);
    let mut with =
        |last| edited.set_all_by_name(&[&to_chain[..], &[("main.teeth", "9"), last]].concat());
    for (last, kind, path) in [
        (("shifts", "4"), OutOfRange, "shifts"),
        (("main", "chain"), Ambiguous, "main"),
        (("main.pitch", "1 in"), Ambiguous, "main.width"),
        (("main.length", "1 m"), UnknownField, "main"),
        (("spare.teeth", "1"), UnknownField, "spare"),
    ] {
        assert_eq!(refusal(with(last)), (kind, path.into()), "{last:?}");
    }
    let panics =
        [("spare", "free"), ("main", "chain"), ("main.width", "1 in"), ("main.teeth", "99")];
    assert!(catch_unwind(AssertUnwindSafe(|| edited.set_all_by_name(&panics))).is_err());
    assert!(edited.set_all_by_name(&[("spare", ""), ("spare.teeth", "9")]).is_err());
    assert_eq!(edited, mill());
}

#[test]
fn from_pairs_needs_the_variant_named() {
    let error = Mill::from_pairs([("main.teeth", "9")]).unwrap_err();
    assert_eq!((error.kind(), error.field()), (MissingField, Some("main")));
    assert!(error.to_string().contains("`Free`, `FlatBelt`"), "{error}");
}

#[test]
fn the_variants_are_described_where_the_enum_is_held() {
    let [free, belt, _, geared, train, ..] = Mill::SPARE.info().variants() else { panic!() };
    assert_eq!((free.name(), free.doc(), free.fields().len()), ("Free", "Pushed by hand.", 0));
    assert_eq!(belt.fields()[0].default_value(), Some((25.4 * MILLIMETERS).into()));
    assert_eq!((geared.fields()[0].name(), train.fields().len()), ("ratio", 0));
    assert!(Mill::SHIFTS.info().variants().is_empty() && Drive::field_info().is_empty());
    assert_eq!((mill().variant_name(), BELT.variant_name()), (None, Some("FlatBelt")));
}

#[test]
fn a_hook_that_changes_the_variant_ends_the_hooks_of_the_old_one() {
    #[derive(Debug, PartialEq, Measured)]
    enum Fuse {
        Whole {
            #[measure(on_set = |fuse, _| *fuse = Fuse::Blown)]
            amps: u8,
            #[measure]
            volts: u8,
        },
        Blown,
    }
    let mut fuse = Fuse::Whole { amps: 1, volts: 1 };
    fuse.set_all_by_name(&[("amps", "50"), ("volts", "2")]).unwrap();
    assert_eq!(fuse, Fuse::Blown);
}

#[cfg(feature = "csv")]
#[test]
fn a_cell_holds_the_name_of_a_variant() {
    use measure::table::{Reader, Writer};
    let rows = Reader::new().read::<Mill>("main,spare\nfree,flat-belt\nchain,\nFREE,\n".as_bytes());
    let [first, second, third] = &rows.unwrap().collect::<Vec<_>>()[..] else { panic!() };
    let (first, third) = (first.as_ref().unwrap(), third.as_ref().unwrap());
    assert_eq!(first.spare.as_deref(), Some(&BELT));
    assert_eq!(refusal(second.clone()), (MissingField, "main.width".into()));

    let mut writer = Writer::new(Vec::new());
    writer.write(third).unwrap();
    assert_eq!(
        refusal(writer.write(first)),
        (Unsupported, "spare".into()),
        "its fields would be lost"
    );
    assert_eq!(writer.finish().unwrap(), b"main,spare,shifts\nFree,,0\n");
    assert_eq!(refusal(Writer::new(Vec::new()).write(&BELT)).0, Unsupported);
}

#[test]
fn case_is_ignored_in_a_variant_that_is_not_spelled_in_ascii() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(from_pairs)]
    enum Ventil {
        Überlauf,
        Zu,
    }
    assert_eq!(Ventil::from_pairs([("", "überLAUF")]), Ok(Ventil::Überlauf));
    assert_eq!(Ventil::from_pairs([("", "ZU")]), Ok(Ventil::Zu));
}
