//! The limits of serde_json and postcard that the manual warns of, and the ways around them.

use measure::prelude::*;

use crate::formats::cbor;

#[test]
fn without_float_roundtrip_serde_json_keeps_the_last_digit_only_in_text() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Rod {
        #[measure(unit = "m", bare)]
        plain: f64,
        #[measure(unit = "m")]
        text: f64,
    }
    let length = 0.914_399_999_999_999_9;
    let file = serde_json::to_string(&Rod { plain: length, text: length }).unwrap();
    assert_eq!(file, r#"{"plain":0.9143999999999999,"text":"0.9143999999999999 m"}"#);
    // If a dependency turns `float_roundtrip` on, `plain` is `length` too.
    assert_eq!(serde_json::from_str::<Rod>(&file).unwrap(), Rod { plain: 0.9144, text: length });
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct OldFan {
    #[measure(unit = "rpm")]
    speed: f32,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Fan {
    #[measure(unit = "rpm")]
    speed: f32,
    #[measure(default = 3)]
    blades: u8,
}

const OLD: OldFan = OldFan { speed: 900.0 };

#[test]
fn a_new_field_breaks_an_old_postcard_file_even_with_a_default() {
    let mut file = postcard::to_allocvec(&OLD).unwrap();
    assert_eq!(postcard::from_bytes::<Fan>(&file), Err(postcard::Error::DeserializeUnexpectedEnd));

    // Erased flash reads as 0xFF.
    file.push(0xFF);
    assert_eq!(postcard::from_bytes(&file), Ok(Fan { speed: 900.0, blades: 0xFF }));
}

#[test]
fn a_version_in_front_says_which_struct_a_postcard_file_holds() {
    let file = postcard::to_allocvec(&(1_u8, &OLD)).unwrap();
    let (version, rest) = postcard::take_from_bytes::<u8>(&file).unwrap();
    assert_eq!((version, postcard::from_bytes(rest)), (1, Ok(OLD)));
}

#[test]
fn a_binary_format_with_keys_gives_a_new_field_its_default() {
    let expected = Fan { speed: 900.0, blades: 3 };
    assert_eq!(ciborium::from_reader::<Fan, _>(&*cbor(&OLD)).unwrap(), expected);
    let file = rmp_serde::to_vec_named(&OLD).unwrap();
    assert_eq!(rmp_serde::from_slice::<Fan>(&file).unwrap(), expected);
}
