//! `#[measure(serde)]` on each shape of struct.
#![deny(warnings)]

use std::borrow::Cow;
use std::marker::PhantomData;

use measure::{Kind, prelude::*, units::*};
use serde_json::json;

use crate::formats::*;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Tuple(
    #[measure(name = "gap", unit = "mm")] Option<f64>,
    #[measure(name = "pins", default = 2)] u8,
    String,
    #[measure(name = "load", default = "1 lb")] Mass,
);

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Newtype(#[measure(name = "depth", unit = "m", max = 10, default = 1)] f64);

#[test]
fn a_tuple_struct_is_a_list_whose_last_defaults_may_be_left_out() {
    let tuple: Tuple = read(json!(["1 in", 3, "plug"]));
    assert_eq!(written(&tuple), json!(["25.4 mm", 3, "plug", "1 lb"]));
    assert_round_trip(&tuple);
    assert_eq!(written(&Newtype(2.0)), "2 m");
    assert_round_trip(&Newtype(2.0));
    assert!(refusal::<Newtype>(json!("1 km")).starts_with("depth: "));
}

#[test]
fn generic_parameters_need_only_the_bounds_that_serde_asks_for() {
    struct NoSerde;

    #[derive(Measured)]
    #[measure(serde)]
    struct Series<K: Kind, Inner: Measured, Tag, Note = String, const N: usize = 2>
    where
        Note: Clone,
    {
        #[measure]
        peak: Quantity<K>,
        #[measure(unit = "s")]
        times: [f32; N],
        #[measure(nested)]
        inner: Vec<Inner>,
        #[measure]
        note: Note,
        tag: PhantomData<Tag>,
    }

    let file = json!({ "peak": "3 V", "times": ["0.5 s", "1 s"], "inner": ["1 m"], "note": "idle", "tag": null });
    let series: Series<measure::kind::Voltage, Newtype, NoSerde> = read(file.clone());
    assert_eq!((series.peak, written(&series)), (3 * VOLTS, file));
}

#[test]
fn a_field_may_have_an_associated_type() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Last<I: Iterator> {
        item: I::Item,
    }

    assert_eq!(
        written(&read::<Last<std::iter::Once<u8>>>(json!({ "item": 1 }))),
        json!({ "item": 1 })
    );
}

#[test]
fn text_is_borrowed_from_the_input() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Label<'a> {
        #[measure]
        text: &'a str,
        #[serde(borrow)]
        font: Cow<'a, str>,
        #[measure(unit = "mm")]
        height: f64,
        #[measure(max = 3)]
        lines: u8,
    }

    #[derive(Measured)]
    #[measure(serde)]
    struct Sheet<'a> {
        #[measure(nested)]
        #[serde(borrow)]
        label: Label<'a>,
    }

    let file =
        r#"{"label":{"text":"fragile","font":"serif","height":"5 mm","lines":1}}"#.to_owned();
    let sheet: Sheet<'_> = serde_json::from_str(&file).unwrap();
    assert!(matches!(sheet.label, Label { text: "fragile", font: Cow::Borrowed("serif"), .. }));
    assert_eq!(serde_json::to_string(&sheet).unwrap(), file);
}

#[test]
fn packed_and_empty_structs_and_ones_with_drop_round_trip() {
    #[derive(Clone, Copy, Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[repr(C, packed)]
    struct Frame {
        id: u8,
        #[measure(unit = "mV")]
        level: u32,
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Empty {}

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Dropped {
        #[measure]
        deserializer: Vec<Length>,
        loaded: String,
    }

    impl Drop for Dropped {
        fn drop(&mut self) {}
    }

    assert_round_trip(&Frame { id: 1, level: 3300 });
    assert_round_trip(&Empty {});
    assert_round_trip(&Dropped { deserializer: vec![1 * FEET], loaded: "yes".into() });
}

#[test]
fn an_enum_may_be_generic_and_hold_tuples_and_itself() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    enum Stage<'a, T: Measured, Note> {
        Own(#[measure(nested)] T),
        Pair(#[measure(name = "gap", unit = "mm")] f64, #[measure(name = "pins", default = 2)] u8),
        Noted { note: Note, title: Cow<'a, str> },
        Many(#[measure(nested)] Vec<Self>),
    }

    type Filled = Stage<'static, Newtype, u8>;
    let file = json!({ "Many": [{ "Own": "1 m" }, { "Pair": ["1 mm", 2] }, { "Noted": { "note": 1, "title": "a" } }] });
    let stage: Filled = read(file.clone());
    assert_eq!((written(&stage), read(json!({ "Pair": ["1 cm"] }))), (file, Filled::Pair(10.0, 2)));
    assert!(refusal::<Filled>(json!({ "Many": [{ "Own": "1 km" }] })).starts_with("[0].depth: "));
}
