//! No error shows the value of a `secret` field.

use measure::{Error, ErrorKind, Value, prelude::*, units::*};

fn is_long<T: AsRef<str>>(token: &T) -> Result<(), String> {
    let token = token.as_ref();
    if token.len() > 8 { Ok(()) } else { Err(format!("`{token}` is too short")) }
}

#[derive(Debug, Measured)]
#[measure(new, from_pairs)]
struct Vault {
    #[measure(secret, min = 100_000, parse)]
    code: u32,
    #[measure(secret, check = is_long, default = "long enough")]
    token: String,
    #[measure(secret, unit = "m", max = 100, default)]
    depths: Vec<f64>,
}

#[derive(Debug, Measured)]
enum Door {
    Coded(#[measure(name = "code", secret, max = 10)] u16),
}

#[derive(Debug, Measured)]
struct Bank {
    #[measure(nested, secret)]
    door: Door,
    #[measure(nested)]
    vault: Vault,
}

#[track_caller]
fn assert_hidden<T: std::fmt::Debug>(result: Result<T, Error>, field: &str) {
    let error = result.unwrap_err();
    assert!(!format!("{error} {error:?}").contains("4711"), "{error:?}");
    assert_eq!(error.field(), Some(field));
}

#[test]
fn no_failed_write_shows_the_value() {
    let mut vault = Vault::new(123_456).unwrap();
    assert_hidden(Vault::new(4711), "code");
    assert_hidden(Vault::from_pairs([("code", "4711x")]), "code");
    assert_hidden(Vault::parse_code("4711"), "code");
    assert_hidden(vault.set_code(4711), "code");
    assert_hidden(vault.code_mut().set(4711), "code");
    assert_hidden(vault.set_token("4711".into()), "token");
    assert_hidden(vault.set_value_by_name("code", &Value::Float(4711.5)), "code");
    assert_hidden(vault.set_depths(vec![4711 * METERS]), "depths[0]");
    for text in ["[4711 m]", "[4711 kg]", "[1 m4711]", "[4711]"] {
        assert_hidden(vault.set_by_name("depths", text), "depths[0]");
        assert_hidden(vault.set_all_by_name(&[("depths", text)]), "depths[0]");
    }
    assert_hidden(Door::Coded(1).set_code(4711), "code");
}

#[test]
fn validating_does_not_show_the_value() {
    let vault = Vault { code: 4711, token: "4711".into(), depths: vec![4711.0] };
    let bank = Bank { door: Door::Coded(4711), vault };
    let errors = bank.validate_all();
    assert_eq!(errors.len(), 4);
    assert!(!format!("{errors:?} {}", bank.validate().unwrap_err()).contains("4711"), "{errors:?}");
}

#[test]
fn the_error_keeps_its_kind_and_the_bounds() {
    let error = Vault::new(1).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::OutOfRange);
    assert!(error.to_string().contains("at least 100000"), "{error}");
}

#[test]
fn the_program_still_reads_the_value_and_can_tell_that_it_is_secret() {
    let bank = Bank { door: Door::Coded(1), vault: Vault::new(123_456).unwrap() };
    assert_eq!(bank.get_by_name("vault.code").unwrap().to_string(), "123456");
    let is_secret = |path| bank.info_by_name(path).unwrap().is_secret();
    assert_eq!(["vault.code", "door", "vault"].map(is_secret), [true, true, false]);
}
