//! `legacy(key = "brim_mm", unit = "mm")`.

use syn::LitStr;

use super::{Form, Given, Item, items};
use crate::mistakes::{Mistakes, hint};

pub struct Legacy {
    pub key: LitStr,
    pub unit: Option<Given<LitStr>>,
}

impl Legacy {
    pub(super) fn new(item: &Item, m: &Mistakes) -> Option<Self> {
        const USAGE: &str = "write an old key as `legacy(key = \"width_mm\", unit = \"mm\")`";
        let list = match &item.form {
            Form::List(list) => list,
            Form::Mistaken => return None,
            Form::Alone | Form::Equals(_) => return m.none(&item.key, USAGE),
        };
        let (before, mut key, mut unit) = (m.count(), None, None);
        for item in items(list.clone(), m) {
            match item.key.to_string().as_str() {
                "key" => item.fill(&mut key, item.text("\"width_mm\"", m), m),
                "unit" => item.fill(&mut unit, item.text("\"mm\"", m), m),
                other => {
                    let hint = hint(other, &["key", "unit"]);
                    m.add(&item.key, format!("`legacy` has no option `{other}`: {hint}"));
                }
            }
        }
        match key {
            Some(key) => Some(Self { key: key.value, unit }),
            None if m.count() > before => None,
            None => m.none(&item.key, format!("this `legacy` names no key: {USAGE}")),
        }
    }
}
