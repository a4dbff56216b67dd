//! The derive works on structs and enums of every form, and its output causes no warnings.
//!
//! The package in `renamed/` compiles this file too, in edition 2021.

#![deny(warnings, clippy::pedantic)]
#![forbid(
    dead_code,
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
    unsafe_code,
    unused_imports,
    unused_mut,
    unused_parens,
    unused_qualifications,
    unused_variables,
    missing_docs,
    elided_lifetimes_in_paths,
    trivial_casts,
    trivial_numeric_casts,
    clippy::all
)]

use std::cell::Cell;

use measure::units::{CENTIMETERS, METERS, SECONDS};
use measure::{Descriptor, ErrorKind, FromPairs, Length, Measured, Place, Value};

/// Lints on documentation and on signatures look only at what a crate exports.
#[derive(Clone, Debug, Measured, PartialEq)]
#[measure(new, default, from_pairs, computed(double: u8 = |all| all.count * 2))]
pub struct Exported {
    /// A documented field.
    #[measure(unit = "mm", min = -1.5, max = "100000 m")]
    width: f64,
    #[measure(max = 100)]
    count: u8,
    #[measure]
    label: Option<String>,
    #[measure(unit = "m")]
    marks: Vec<f32>,
    #[measure]
    corners: [Length; 2],
    #[measure(default = true)]
    is_open: bool,
    #[measure(readonly)]
    serial: u64,
    #[measure(unit = "s", default = 1_000_000)]
    wait: u32,
    #[measure(nested)]
    spare: Option<Box<Exported>>,
}

#[test]
fn a_struct_may_be_exported() {
    let corners = ([1, 2], METERS);
    let all = Exported::new((1, METERS), 4, None, Vec::new(), corners, 7, None).unwrap();
    assert_eq!((all.double(), all.wait()), (8, 1_000_000 * SECONDS));
}

#[test]
fn raw_identifiers_and_underscores_give_snake_case_accessors() {
    #[derive(Measured)]
    #[measure(new)]
    struct Words {
        #[measure]
        r#type: u8,
        #[measure(unit = "m")]
        box_: f64,
        #[measure(name = "loop")]
        turn: u8,
    }
    let mut words = Words::new(1, (2, METERS), 3);
    words.set_type(4);
    words.box_mut().set((5, METERS)).unwrap();
    assert_eq!((Words::TYPE(&words), words.r#type(), words.r#loop()), (4, 4, 3));
    assert_eq!(words.box_in(METERS).to_string(), "5");
    assert_eq!(words.get_by_name("type").unwrap(), Value::Integer(4));
}

#[test]
fn fields_and_functions_may_have_the_names_that_the_library_uses() {
    fn value(text: &str) -> Result<(), &'static str> {
        if text.is_empty() { Err("empty") } else { Ok(()) }
    }
    fn old(names: &mut Names, _: &str) {
        names.source += 1;
    }
    fn copy(names: &mut Names, count: u8) {
        names.convert = count;
    }
    fn owner(names: &Names) -> u8 {
        names.convert
    }
    #[derive(Clone, Measured)]
    #[measure(new, from_pairs, computed(index: u8 = owner, set = copy))]
    struct Names {
        #[measure]
        convert: u8,
        #[measure(check = value, on_set = old)]
        validate: String,
        #[measure(default)]
        source: u8,
        #[measure(default)]
        peek: u8,
        #[measure(default)]
        fields: u8,
    }
    let mut names = Names::from_pairs([("convert", "1"), ("validate", "a")]).unwrap();
    names.set_validate("b".into()).unwrap();
    names.set_index(9).unwrap();
    assert_eq!((names.convert(), names.source(), names.validate()), (9, 1, "b"));
}

macro_rules! declare {
    ($(#[$meta:meta])* $vis:vis $name:ident, $field:ident: $ty:ty, $unit:literal, $min:expr, $check:path) => {
        #[derive(Measured)]
        $(#[$meta])*
        $vis struct $name {
            #[measure(unit = $unit, min = $min, check = $check)]
            $field: $ty,
            #[measure(default = $min)]
            own: i8,
        }
    };
}

#[test]
fn a_struct_may_be_declared_by_a_macro() {
    fn short(length: &Length) -> Result<(), &'static str> {
        if *length < 1 * METERS { Ok(()) } else { Err("too long") }
    }
    declare!(#[measure(new, default, from_pairs)] Rod, length: f64, "cm", -2, short);
    let mut rod = Rod::new((5, CENTIMETERS)).unwrap();
    assert_eq!(rod.set_length((-3, CENTIMETERS)).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(rod.set_length((2, METERS)).unwrap_err().kind(), ErrorKind::Rejected);
    assert_eq!((rod.length(), rod.own()), (5 * CENTIMETERS, -2));
}

/// A module without the standard prelude, in which the prelude's names mean other things.
#[no_implicit_prelude]
pub mod shadowed {
    macro_rules! shadow {
        ($($name:ident)*) => {$(
            /// Shadows a name that the derive's output needs.
            pub struct $name;
        )*};
    }
    shadow!(Option Some None Result Ok Err Default Clone Vec Box String From FnOnce Error Length);

    /// Shadows the `core` crate.
    pub mod core {}

    /// A struct whose field types are written as full paths.
    #[derive(::measure::Measured)]
    #[measure(new, default, from_pairs)]
    pub struct Plate {
        #[measure(unit = "cm", default = "1 m")]
        side: ::core::option::Option<::core::primitive::f64>,
        #[measure(unit = "cm", default = [1, 2])]
        holes: ::std::vec::Vec<f32>,
        #[measure(default = "steel")]
        metal: ::std::string::String,
        #[measure(default = "2 s")]
        cure: ::std::time::Duration,
        #[measure(default = "3 m")]
        reach: ::measure::Length,
    }

    /// An enum whose variants are named like those of `Option`.
    #[derive(::measure::Measured)]
    pub enum Maybe {
        /// A variant that uses `via`, `above`, `legacy` and a `nested` map.
        Some {
            /// A field that is converted through `u8`.
            #[measure(unit = "s", via = u8, above = 1, default = 2, legacy(key = "secs"))]
            wait: ::core::num::NonZeroU8,
            /// A map of nested structs.
            #[measure(nested)]
            plates: ::std::collections::HashMap<u8, Plate>,
            /// A field without `#[measure]`.
            spare: u8,
        },
        /// A unit variant.
        None,
    }
}

#[test]
fn the_prelude_may_be_shadowed_and_types_spelled_in_full() {
    let plate = shadowed::Plate::default();
    assert_eq!(shadowed::Maybe::None.wait(), None);
    assert_eq!((plate.side(), plate.metal()), (Some(1 * METERS), "steel"));
    assert_eq!((plate.holes().count(), plate.cure().as_secs(), plate.reach()), (2, 2, 3 * METERS));
}

#[test]
fn a_struct_may_have_lifetimes_and_parameters_with_defaults() {
    #[derive(Measured)]
    #[measure(new)]
    struct Trace<'a, 'b: 'a, T: ?Sized, U = u8, const N: usize = 2>
    where
        U: Copy + std::fmt::Display,
    {
        #[measure]
        title: &'a T,
        #[measure]
        note: Option<&'b str>,
        #[measure]
        cursor: &'a mut u8,
        #[measure(copy)]
        tag: U,
        #[measure(unit = "m", max = 9)]
        points: [f64; N],
    }
    let (title, mut cursor) = (String::from("run"), 1);
    let mut trace: Trace<'_, '_, str> =
        Trace::new(title.as_str(), None, &mut cursor, 7, ([1, 2], METERS)).unwrap();
    trace.set_by_name("points[1]", "300 cm").unwrap();
    assert_eq!((trace.title(), Trace::TAG(&trace), **trace.cursor()), ("run", 7, 1));
    assert_eq!(trace.points().last(), Some(3 * METERS));
    assert_eq!(trace.get_by_name("tag").unwrap().to_string(), "7");
}

#[test]
fn a_generic_struct_may_nest_its_parameter_and_have_a_default() {
    #[derive(Measured)]
    #[measure(default, from_pairs)]
    struct Holder<T: Measured, const MAX: u8> {
        #[measure(nested)]
        inner: T,
        #[measure(max = MAX, default = MAX)]
        level: u8,
    }
    let mut holder = Holder::<Exported, 3>::default();
    holder.set_by_name("inner.count", "5").unwrap();
    assert_eq!((holder.inner().count(), holder.level()), (5, 3));
    assert_eq!(holder.set_level(4).unwrap_err().kind(), ErrorKind::OutOfRange);
}

#[test]
fn a_struct_may_name_and_hold_itself() {
    #[derive(Measured)]
    #[measure(default, from_pairs)]
    struct Tree {
        #[measure(max = Self::MOST, default = Self::MOST)]
        weight: u8,
        #[measure(nested)]
        children: Vec<Self>,
        #[measure]
        next: Option<Box<Self>>,
        #[measure(unit = "m")]
        sides: [f64; Self::RANK],
    }
    impl Tree {
        const MOST: u8 = 9;
        const RANK: usize = 2;
    }
    let mut tree = Tree { children: vec![Tree::default()], ..Tree::default() };
    tree.next_mut().set(Some(Box::default())).unwrap();
    tree.set_by_name("children[0].weight", "4").unwrap();
    assert_eq!((tree.children()[0].weight(), tree.next().as_ref().unwrap().weight()), (4, 9));
    assert_eq!(Tree::field_info()[1].nested()[1].name(), "children");
}

#[test]
fn a_struct_with_drop_is_dropped_once() {
    #[derive(Measured)]
    #[measure(new)]
    struct Guard<'a> {
        #[measure]
        name: String,
        drops: &'a Cell<u8>,
    }
    impl Drop for Guard<'_> {
        fn drop(&mut self) {
            self.drops.set(self.drops.get() + 1);
        }
    }
    let drops = Cell::new(0);
    Guard::new("a".into(), &drops).set_all_by_name(&[("name", "b")]).unwrap();
    assert_eq!(drops.get(), 1);
}

#[test]
fn a_field_that_is_configured_out_is_not_measured() {
    #[derive(Measured)]
    #[measure(new)]
    struct Build(
        #[cfg(not(test))]
        #[measure(name = "absent")]
        NoSuchType,
        #[cfg_attr(test, measure(name = "present", unit = "m"))] f64,
    );
    assert_eq!(Build::new((1, METERS)).present(), 1 * METERS);
    assert_eq!(Build::field_info().len(), 1);
}

/// Deprecated items, in a module where any use of them by the derive would be an error.
pub mod deprecated_items {
    #![forbid(deprecated)]

    /// A deprecated type.
    #[deprecated]
    #[derive(measure::Measured)]
    #[measure(new, default, from_pairs)]
    pub struct Whole {
        #[measure(max = u8::MAX - 1)]
        count: u8,
    }

    /// Has a deprecated variant.
    #[derive(measure::Measured)]
    pub enum Choice {
        /// The deprecated variant.
        #[deprecated]
        Old {
            /// A field of the deprecated variant.
            #[measure]
            count: u8,
        },
    }

    /// Has deprecated fields.
    #[derive(measure::Measured)]
    #[measure(new, default, from_pairs)]
    pub struct Part {
        #[deprecated]
        #[measure]
        count: u8,
        #[deprecated]
        /// Has no accessors.
        pub unmarked: u8,
    }
}

#[test]
#[expect(deprecated)]
fn a_deprecated_type_or_field_warns_only_where_it_is_used() {
    assert_eq!(deprecated_items::Whole::new(1).unwrap().count(), 1);
    assert_eq!(deprecated_items::Part::new(2, 3).count(), 2);
}

#[test]
fn a_packed_struct_is_read_and_written_by_copy() {
    #[derive(Clone, Copy, Measured)]
    #[measure(new, default, from_pairs)]
    #[repr(C, packed)]
    struct Frame {
        #[measure]
        tag: u8,
        #[measure(unit = "cm", max = 500)]
        range: u32,
        #[measure]
        words: [u16; 2],
        #[measure(unit = "m")]
        sides: [f32; 2],
    }
    let mut frame = Frame::default();
    frame.range_mut().set((2, METERS)).unwrap();
    frame.set_all_by_name(&[("words[1]", "7"), ("tag", "1")]).unwrap();
    assert!(frame.set_all_by_name(&[("words[0]", "8"), ("range", "6 m")]).is_err());
    assert_eq!((frame.range(), frame.words(), size_of::<Frame>()), (2 * METERS, [0, 7], 17));
}

#[test]
fn a_tuple_struct_names_its_fields() {
    #[derive(Measured)]
    #[measure(new, default, from_pairs)]
    struct Span(u8, #[measure(name = "length", unit = "cm")] f64);
    let span = Span::new(1, (2, METERS));
    assert_eq!((span.0, Span::LENGTH.get(&span)), (1, 200 * CENTIMETERS));
}

#[test]
fn a_struct_may_have_no_fields() {
    #[derive(Measured)]
    #[measure(new, default, from_pairs)]
    struct Nothing;
    assert_eq!(Nothing::new().get_by_name("x").unwrap_err().kind(), ErrorKind::UnknownField);
}

/// An exported enum, whose variants have the names of things in the derive's output.
#[derive(Clone, Debug, Measured, PartialEq)]
#[measure(from_pairs, check = Self::is_sound)]
#[non_exhaustive]
pub enum Sensor {
    /// A variant with named fields.
    View {
        /// How far it sees.
        #[measure(unit = "m", above = 0, default = 2)]
        reach: f64,
        /// A list of times.
        #[measure(unit = "s", default)]
        ticks: Vec<f32>,
        /// Optional text.
        #[measure]
        label: Option<String>,
    },
    /// Stores the same fields in other ways.
    Codec {
        /// A quantity, where `View` stores a number.
        #[measure]
        reach: Length,
        /// A list of times.
        #[measure(unit = "ms")]
        ticks: Vec<u16>,
        /// A field that the getter returns by reference.
        #[measure]
        r#type: std::path::PathBuf,
    },
    /// Wraps a struct.
    Output(#[measure(nested)] Box<Exported>),
    /// Wraps itself.
    Error(#[measure(nested)] Box<Self>),
    /// A variant that is configured out.
    #[cfg(not(test))]
    Absent(NoSuchType),
    /// A unit variant.
    Value,
}

impl Sensor {
    fn is_sound(&self) -> Result<(), &'static str> {
        if self.reach() == Some(13 * METERS) { Err("unlucky") } else { Ok(()) }
    }
}

#[test]
fn an_enum_may_be_exported_and_its_variants_have_any_names() {
    let mut sensor = Sensor::from_pairs([("", "view"), ("ticks", "[1 s, 2 s]")]).unwrap();
    assert!(sensor.set_reach((13, METERS)).is_err());
    assert_eq!((sensor.ticks().unwrap().last(), sensor.label()), (Some(2 * SECONDS), Some(None)));
    assert_eq!(sensor.r#type(), None);
    let mut outer = Sensor::Error(Box::new(sensor));
    outer.set_by_name("reach", "3 m").unwrap();
    assert_eq!((outer.fields().len(), outer.field_paths().len()), (3, 3));
}

#[test]
fn an_enum_may_have_lifetimes_and_parameters() {
    #[derive(Measured)]
    enum Feed<'a, T: Measured, U = u8, const N: usize = 2>
    where
        U: Default + Copy,
    {
        Inner(#[measure(nested)] T),
        Local {
            #[measure(default = "here")]
            title: &'a str,
            #[measure(unit = "m", default = [1; N])]
            points: [f64; N],
            tag: U,
        },
        Other {
            #[measure(unit = "cm")]
            points: [u32; N],
        },
    }
    #[derive(Measured)]
    struct Holder<'a> {
        #[measure(nested)]
        feed: Feed<'a, Sensor>,
    }
    let mut holder = Holder { feed: Feed::Inner(Sensor::Value) };
    holder.set_by_name("feed", "local").unwrap();
    assert!(matches!(holder.feed, Feed::Local { tag: 0, .. }));
    assert_eq!((holder.feed.title(), holder.feed.points().unwrap().count()), (Some("here"), 2));
}

#[test]
fn an_enum_may_have_one_variant_or_none_or_only_numbers_or_come_from_a_macro() {
    macro_rules! one {
        ($name:ident, $variant:ident, $field:ident: $ty:ty, $unit:literal) => {
            #[derive(Measured)]
            enum $name {
                $variant {
                    #[measure(unit = $unit)]
                    $field: $ty,
                },
            }
        };
    }
    one!(Only, It, width: f32, "cm");
    #[derive(Measured)]
    enum Never {}
    #[derive(Measured)]
    #[repr(u8)]
    enum Code {
        r#Low = 4,
        High = 9,
    }
    assert_eq!(Only::It { width: 100.0 }.width(), Some(1 * METERS));
    assert_eq!([Code::Low.variant_name(), Code::High.variant_name()], [Some("Low"), Some("High")]);
    assert!(Never::field_info().is_empty());
}
