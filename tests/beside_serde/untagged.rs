//! Untagged enums, whose input we buffer ourselves, with every sort of type inside and around them.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::net::Ipv4Addr;

twice! {
    common {}

    #[serde(untagged)]
    pub enum Scalar {
        Nothing,
        Flag(#[measure(name = "flag")] bool),
        Small(#[measure(name = "small")] u8),
        Signed(#[measure(name = "signed")] i64),
        Wide(u128),
        Real(f32),
        Letter(char),
        Address(Ipv4Addr),
        Bytes(Vec<u8>),
        Text(Cow<'static, str>),
        Numbered(BTreeMap<u8, bool>),
    }

    pub enum External {
        Off,
        Level(#[measure(name = "level")] u8),
        Span(u8, u8),
        Named { #[measure] count: u8 },
    }

    #[serde(tag = "kind")]
    pub enum Internal {
        Off,
        Named { #[measure(nested)] value: Scalar },
        Wrapped(#[measure(name = "part", nested)] Part),
    }

    #[serde(tag = "sort", content = "of")]
    pub enum Adjacent {
        Off,
        Maybe(#[measure(name = "maybe")] Option<u8>),
        Named { #[measure] count: u8 },
    }

    #[serde(deny_unknown_fields)]
    pub struct Part {
        #[measure]
        size: u8,
        #[measure]
        #[serde(default)]
        spare: bool,
    }

    pub struct Newtype(#[measure(name = "text")] String);

    #[serde(untagged)]
    pub enum Marked {
        Part(#[measure(name = "part", nested)] Part),
        External(#[measure(name = "external", nested)] External),
        Internal(#[measure(name = "internal", nested)] Box<Internal>),
        Adjacent(#[measure(name = "adjacent", nested)] Adjacent),
        Newtype(#[measure(name = "newtype", nested)] Option<Newtype>),
        Pair(#[measure(name = "pair", nested)] [Part; 2]),
        List(#[measure(name = "list", nested)] Vec<Marked>),
        Map(#[measure(name = "map", nested)] BTreeMap<String, Marked>),
    }

    #[serde(untagged)]
    pub enum Unmarked {
        Part(Part),
        External(External),
        Internal(Box<Internal>),
        Adjacent(Adjacent),
        Newtype(Option<Newtype>),
        Pair((Part, Part)),
        List(Vec<Unmarked>),
        Map(BTreeMap<String, Unmarked>),
    }

    #[serde(untagged)]
    pub enum Flattening {
        Both {
            #[measure(nested)]
            #[serde(flatten)]
            external: External,
            #[measure(nested)]
            #[serde(flatten)]
            adjacent: Adjacent,
        },
        Maybe {
            #[measure]
            count: u8,
            #[measure(nested)]
            #[serde(flatten)]
            internal: Option<Internal>,
        },
        Rest {
            #[serde(flatten)]
            rest: BTreeMap<String, u8>,
        },
    }

    pub struct Flattened {
        #[measure]
        own: bool,
        #[measure(nested)]
        #[serde(flatten)]
        rest: Flattening,
    }

    #[serde(untagged)]
    pub enum Either<A, B> {
        Left { left: A, #[measure] count: u8 },
        #[serde(skip_deserializing)]
        Neither,
        Right(B),
    }
}

/// The samples of the two enums that hold every other type.
macro_rules! of_every_type {
    ($($test:ident: $name:ident;)*) => {
        compare! {$(
            $test: $name = [
                { "size": 1, "spare": true },
                "Off",
                { "Span": [1, 2] },
                { "Named": { "count": 1 } },
                { "kind": "Named", "value": 1 },
                { "kind": "Wrapped", "size": 1 },
                { "sort": "Maybe", "of": 1 },
                { "sort": "Named", "of": { "count": 1 } },
                [{ "size": 1 }, [2]],
                ["a", null, { "key": { "Level": 1 } }]
            ];
        )*}
    };
}

of_every_type! {
    variants_that_are_nested: Marked;
    variants_that_are_not_marked: Unmarked;
}

compare! {
    variants_of_each_scalar_type: Scalar =
        [null, true, 1, -1, 18446744073709551615u64, 0.5, "c", "10.0.0.1", [1, 2], "text", {}];
    variants_with_flattened_fields: Flattening = [
        { "Level": 1, "sort": "Maybe", "of": 2 },
        { "count": 1, "kind": "Named", "value": "a" },
        { "a": 1 }
    ];
    an_untagged_enum_that_is_flattened: Flattened = [
        { "own": true, "Off": null, "sort": "Off" },
        { "own": true, "count": 1, "kind": "Off" }
    ];
    a_generic_untagged_enum: Either<String, Vec<u8>> = [{ "left": "a", "count": 1 }, [1]];
}
