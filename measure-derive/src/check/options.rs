//! Options that do not suit the field's type, or each other.

use crate::attr::{FieldOptions, GivenOption};
use crate::mistakes::{self, Mistakes};
use crate::model::{LeafType, MeasuredField, PrimitiveType, Shape, kind_of};

pub fn check(measure: &mut MeasuredField, is_packed: bool, mistakes: &Mistakes) {
    let (ty, leaf) = measure.shape.leaf();
    let shown = || mistakes::shown(ty);
    let is_numeric = measure.is_numeric();
    let options = &mut measure.options;
    let is_number = matches!(leaf, LeafType::Number(_) | LeafType::InUnit { .. });
    let has_unit = measure.shape.has_unit();

    // With a refused `unit`, the options that depend on it are not further mistakes.
    let lost_unit = options.unit.is_some() && !matches!(leaf, LeafType::InUnit { .. });
    refuse(&mut options.unit, lost_unit, mistakes, || match leaf {
        LeafType::OwnUnit { .. } => {
            format!("`{}` keeps its own unit: remove `unit`, or make the field an `f64`", shown())
        }
        _ => format!(
            "`unit` needs a number, but this field holds `{}`: remove `unit`, or make the field an `f64`",
            shown()
        ),
    });
    let is_explained = lost_unit || measure.is_mistaken;
    refuse(&mut options.quantity, !has_unit && !is_explained, mistakes, || {
        format!("`{}` has no unit of its own: add `unit = \"…\"`, or remove `quantity`", shown())
    });
    let is_in_unit = matches!(leaf, LeafType::InUnit { .. });
    refuse(&mut options.is_quantity, is_in_unit || options.quantity.is_some(), mistakes, || {
        "`quantity` alone says that the type keeps its own unit: remove it, or name a kind, as in `quantity = Length`".to_owned()
    });
    refuse(&mut options.is_quantity, !has_unit && !is_explained, mistakes, || {
        format!(
            "`{}` is not a quantity: remove `quantity`, or give a number a `unit = \"…\"`",
            shown()
        )
    });
    let names_a_unit = options.bare.as_ref().is_some_and(|bare| bare.value.is_some());
    refuse(&mut options.bare, names_a_unit && is_in_unit, mistakes, || {
        "a plain number in this field is in its `unit`: write just `bare`, or give an old key its unit with `legacy`".to_owned()
    });
    refuse(
        &mut options.bare,
        !names_a_unit && has_unit && !is_in_unit && !is_explained,
        mistakes,
        || {
            "`bare` means the field's `unit`, and it has none: name one, as in `bare = \"ms\"`"
                .to_owned()
        },
    );
    refuse(&mut options.bare, !has_unit && !is_explained, mistakes, || {
        "`bare` means the field's `unit`, and it has none: store a number with `unit = \"…\"`, or remove `bare`".to_owned()
    });
    for old in &mut options.legacy {
        refuse(&mut old.unit, !has_unit && !is_explained, mistakes, || {
            "this field has no unit for an old key's to be converted to: give it a `unit`, or remove this one".to_owned()
        });
    }
    let is_whole = is_number && leaf.primitive() != Some(PrimitiveType::Float);
    refuse(&mut options.round, !is_whole && !lost_unit, mistakes, || {
        format!("`round` is for integers, but this field holds `{}`: remove it", shown())
    });
    for bound in [&mut options.min, &mut options.max] {
        let key = bound.as_ref().map(|bound| bound.key.to_string()).unwrap_or_default();
        refuse(bound, !is_number && !has_unit && !lost_unit, mistakes, || {
            format!(
                "`{key}` needs a number or a quantity, but this field holds `{}`: use `check = …`",
                shown()
            )
        });
    }
    refuse(
        &mut options.pattern,
        !matches!(leaf, LeafType::String | LeafType::Copied | LeafType::Other),
        mistakes,
        || {
            format!(
                "`pattern` needs text, but this field holds `{}`: use `min`, `max` or `check`",
                shown()
            )
        },
    );
    refuse(&mut options.nested, !matches!(leaf, LeafType::Nested), mistakes, || {
        format!(
            "`nested` needs a type that derives `Measured`, but this field holds `{}`: remove it",
            shown()
        )
    });
    refuse(&mut options.opaque, has_unit, mistakes, || {
        "`opaque` says that the field has no unit: remove it, or `unit` and `quantity`".to_owned()
    });
    let is_counted = matches!(leaf.primitive(), Some(PrimitiveType::Integer { .. }))
        || matches!(leaf, LeafType::OwnUnit { is_duration: true, .. });
    let has_no_infinity = is_counted || !is_numeric && !is_explained;
    measure.is_mistaken |= has_no_infinity && options.infinite.is_some();
    refuse(&mut options.infinite, has_no_infinity, mistakes, || {
        format!("`{}` holds no infinity: remove `infinite`, or make the field an `f64`", shown())
    });
    refuse(&mut options.parser, !is_numeric && !is_explained, mistakes, || {
        format!(
            "a `parser` reads numbers and quantities, but this field holds `{}`: remove it, or give it to the type that has such fields",
            shown()
        )
    });
    // After a mistake in one of the three, the others are not further mistakes.
    if !is_explained {
        conversion(options, mistakes);
    }
    let is_readonly = options.readonly.is_some();
    refuse(&mut options.on_set, is_readonly, mistakes, || {
        "a `readonly` field is never set: remove `on_set` or `readonly`".to_owned()
    });

    if let Some(kind) = leaf.kind()
        && let Some(stated) = options.quantity.as_ref().and_then(|given| kind_of(&given.value))
    {
        refuse(&mut options.quantity, stated != kind, mistakes, || {
            format!("`quantity` names another kind than the field's type, `{}`: remove it", shown())
        });
    }

    let is_never_copy = holds_memory(&measure.shape);
    if is_packed && is_never_copy {
        mistakes.add(ty, "a field of a packed struct cannot be borrowed, so it must be `Copy`: remove `#[measure]` from this one");
    }
}

/// `into` and `from` go together, and with `via`.
fn conversion(options: &FieldOptions, mistakes: &Mistakes) {
    match (&options.via, &options.into, &options.from) {
        (None, Some(GivenOption { key, .. }), _) | (None, _, Some(GivenOption { key, .. })) => mistakes.add(
            key,
            "`into` and `from` need the type that the field acts as: add it, as in `via = u64`",
        ),
        (_, Some(into), None) => mistakes.add(
            &into.key,
            "`into` needs the way back: add `from = …`, a function from the `via` type to the field's",
        ),
        (_, None, Some(from)) => mistakes.add(
            &from.key,
            "`from` needs the way there: add `into = …`, a function from a reference to the field to the `via` type",
        ),
        _ => {}
    }
}

fn holds_memory(shape: &Shape) -> bool {
    match shape {
        Shape::Vec(_) | Shape::Boxed(_) | Shape::Map(..) | Shape::Leaf(_, LeafType::String) => true,
        Shape::Maybe(inner) | Shape::Array(inner, _) => holds_memory(inner),
        Shape::Via(..) | Shape::Leaf(..) => false,
    }
}

fn refuse<T>(
    option: &mut Option<GivenOption<T>>,
    is_wrong: bool,
    mistakes: &Mistakes,
    message: impl FnOnce() -> String,
) {
    if let Some(given) = option.take_if(|_| is_wrong) {
        mistakes.add(given.key, message());
    }
}
