//! Each shape of struct, and each attribute that a struct may have.

use std::collections::BTreeMap;
use std::marker::PhantomData;

twice! {
    common {
        impl Default for Filled {
            fn default() -> Self {
                Self { count: 3, label: Some("spare".into()), level: 9 }
            }
        }

        impl Default for FilledTuple {
            fn default() -> Self {
                Self(4, true)
            }
        }

        impl<T: Default> Default for FilledGeneric<T> {
            fn default() -> Self {
                Self { item: T::default(), count: 2 }
            }
        }
    }

    /// A title.
    ///
    /// And a description.
    pub struct Named {
        /// How many there are.
        #[measure]
        count: u8,
        #[measure]
        label: Option<String>,
        #[measure]
        sizes: Vec<i16>,
        #[measure]
        r#type: bool,
        ratio: f32,
        pair: (char, ()),
    }

    pub struct Empty {}

    pub struct EmptyTuple();

    pub struct Newtype(#[measure(name = "count")] Option<u16>);

    pub struct Tuple(#[measure(name = "count")] u8, #[serde(skip)] bool, #[serde(default)] String);

    #[serde(rename = "Other", rename_all = "SCREAMING-KEBAB-CASE", deny_unknown_fields)]
    pub struct Renamed {
        #[measure]
        first_one: u8,
        second_one: Option<u8>,
    }

    #[serde(rename(serialize = "Out", deserialize = "In"), expecting = "some settings")]
    #[serde(rename_all(serialize = "camelCase", deserialize = "PascalCase"), crate = "serde")]
    pub struct RenamedEachWay {
        #[measure]
        first_one: u8,
        second_one: u8,
    }

    #[serde(default)]
    pub struct Filled {
        #[measure]
        count: u8,
        #[measure]
        label: Option<String>,
        #[serde(skip)]
        level: u8,
    }

    #[serde(default)]
    pub struct FilledTuple(#[measure(name = "count")] u8, bool);

    #[serde(default)]
    #[schemars(bound = "T: schemars::JsonSchema + serde::Serialize + Default")]
    pub struct FilledGeneric<T> {
        item: T,
        #[measure]
        count: u8,
    }

    #[serde(tag = "kind", rename = "pump")]
    pub struct Tagged {
        #[measure]
        count: u8,
    }

    #[serde(transparent)]
    pub struct Transparent {
        #[serde(skip)]
        #[measure]
        seen: u8,
        #[measure]
        label: Option<String>,
    }

    #[serde(bound = "T: serde::Serialize + serde::de::DeserializeOwned")]
    #[schemars(bound = "T: schemars::JsonSchema")]
    pub struct Generic<T, U> {
        item: T,
        #[measure]
        count: u8,
        marker: PhantomData<U>,
    }

    #[schemars(title = "The whole", extend("x-group" = 1), example = 5)]
    pub struct Outer {
        #[measure(nested)]
        first: Renamed,
        #[measure(nested)]
        maybe: Option<Box<Newtype>>,
        #[measure(nested)]
        list: Vec<Transparent>,
        #[measure(nested)]
        pair: [Tuple; 2],
        #[measure(nested)]
        named: BTreeMap<u8, Empty>,
        unmarked: Transparent,
    }

    pub struct Tree {
        #[measure]
        count: u8,
        #[measure(nested)]
        #[serde(default)]
        branches: Vec<Self>,
        next: Option<Box<Tree>>,
    }
}

compare! {
    a_struct_with_named_fields: Named = [
        { "count": 1, "label": "a", "sizes": [-2, 3], "type": true, "ratio": 0.5, "pair": ["c", null] },
        [2, null, [], false, 1, ["d", null]]
    ];
    a_struct_with_no_fields: Empty = [{}, []];
    a_tuple_struct_with_no_fields: EmptyTuple = [[]];
    a_newtype_struct: Newtype = [5, null];
    a_tuple_struct: Tuple = [[1, "a"], [2]];
    a_renamed_struct: Renamed = [{ "FIRST-ONE": 1, "SECOND-ONE": 2 }];
    a_struct_that_is_renamed_each_way: RenamedEachWay = [{ "FirstOne": 1, "SecondOne": 2, "firstOne": 3 }];
    a_struct_with_a_default: Filled = [{ "count": 1, "label": null, "level": 1 }, {}, [1]];
    a_tuple_struct_with_a_default: FilledTuple = [[1, false], []];
    a_generic_struct_with_a_default: FilledGeneric<String> = [{ "item": "a", "count": 1 }];
    a_struct_with_a_tag: Tagged = [{ "kind": "pump", "count": 1 }];
    a_transparent_struct: Transparent = ["a", null];
    a_generic_struct: Generic<Vec<u8>, bool> = [{ "item": [1], "count": 2, "marker": null }];
    nested_structs_in_each_container: Outer = [{
        "first": { "FIRST-ONE": 1 },
        "maybe": 2,
        "list": ["a"],
        "pair": [[1], [2, "b"]],
        "named": { "1": {} },
        "unmarked": "c"
    }];
    a_struct_that_holds_itself: Tree = [{ "count": 1, "branches": [{ "count": 2 }], "next": { "count": 3 } }];
}

/// serde's derive does not compile this attribute inside `twice!`.
#[test]
fn a_struct_with_a_default_function() {
    mod ours {
        #[derive(Debug, measure::Measured)]
        #[measure(serde, schemars)]
        #[serde(default = "Filled::usual")]
        pub struct Filled(#[measure(name = "count")] u8, bool);

        impl Filled {
            fn usual() -> Self {
                Self(4, true)
            }
        }
    }
    mod theirs {
        #[derive(Debug, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(default = "Filled::usual")]
        pub struct Filled(u8, bool);

        impl Filled {
            fn usual() -> Self {
                Self(4, true)
            }
        }
    }
    crate::compare::assert_equivalent::<ours::Filled, theirs::Filled>(&[serde_json::json!([
        1, false
    ])]);
}
