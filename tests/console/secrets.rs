//! No command shows a secret.

use measure::{console, prelude::*};

use crate::{answer, refusal};

#[derive(Default, Measured)]
struct Radio {
    #[measure(secret, max = 9999, check = |pin| if *pin == 1234 { Err(format!("{pin} is too easy")) } else { Ok(()) })]
    pin: u16,
    #[measure(secret, nested)]
    login: Login,
}

#[derive(Default, Measured)]
struct Login {
    #[measure]
    user: String,
    #[measure(nested)]
    method: Method,
}

#[derive(Default, Measured)]
enum Method {
    #[default]
    Open,
    Token {
        #[measure(default)]
        token: u32,
    },
}

fn radio() -> Radio {
    Radio { pin: 9182, login: Login { user: "ada".into(), method: Method::Token { token: 555 } } }
}

#[test]
fn list_hides_the_values_and_the_variants_inside_a_secret() {
    let listed = "pin = (secret)\nlogin.user = (secret)\nlogin.method = (secret)\n";
    assert_eq!(answer(&mut radio(), "list"), listed);
    assert_eq!(answer(&mut radio(), "list login.method"), "login.method = (secret)\n");
}

#[test]
fn get_and_set_do_not_echo_a_secret() {
    assert_eq!(answer(&mut radio(), "get login.method.token"), "login.method.token = (secret)\n");
    assert_eq!(answer(&mut radio(), "set pin 4321"), "pin = (secret)\n");
}

#[test]
fn a_refusal_quotes_neither_the_text_nor_the_reason_of_a_check() {
    for line in [
        "set pin 1234",
        "set pin 12345",
        "set pin 1234x",
        "set pni 1234",
        "sett pin 1234",
        "set login.method 1234",
        "set login.method.token 1234.5",
        "set login 1234",
    ] {
        let (_, out) = refusal(&mut radio(), line);
        assert!(!out.contains("1234"), "{out}");
    }
}

#[test]
fn a_secret_struct_that_is_set_as_one_value_is_refused_with_what_to_do() {
    let (_, out) = refusal(&mut radio(), "set login ada");
    assert_eq!(out, "error: cannot set `login`: set its fields one by one (`list` shows them)\n");
}

#[test]
fn the_functions_for_storing_give_a_secret() {
    let (mut text, mut paths) = (String::new(), Vec::new());
    console::get(&radio(), "pin", &mut text).unwrap();
    console::for_each_path(&radio(), |path| paths.push(path.to_owned()));
    assert_eq!(text, "9182");
    assert_eq!(paths, ["pin", "login.user", "login.method", "login.method.token"]);
}
