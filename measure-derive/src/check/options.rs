//! Reports field options that do not suit the field's type, such as `round` on a float, or that
//! conflict with each other, such as `readonly` with `on_set`.

use crate::attr::{FieldOptions, GivenOption};
use crate::mistakes::{self, Mistakes};
use crate::model::{LeafType, MeasuredField, PrimitiveType, Shape, kind_of};

/// Checks the options of one field, and removes most of those that it reports. `is_packed` is
/// whether the struct is `#[repr(packed)]`.
pub fn check(measure: &mut MeasuredField, is_packed: bool, mistakes: &Mistakes) {
    // `leaf` classifies the innermost type. `InUnit` is a number with the `unit` option, `OwnUnit`
    // is a type such as `Length` or `Duration`, and `Number` is a number with no unit.
    let (ty, leaf) = measure.shape.leaf();
    let type_text = || mistakes::type_text(ty);
    // Unlike `is_number` below, this includes a quantity type.
    let is_numeric = measure.is_numeric();
    let options = &mut measure.options;
    let is_number = matches!(leaf, LeafType::Number(_) | LeafType::InUnit { .. });
    let has_unit = measure.shape.has_unit();

    // If `unit` is refused, do not also report the options that depend on it.
    let is_unit_refused = options.unit.is_some() && !matches!(leaf, LeafType::InUnit { .. });
    remove_if(&mut options.unit, is_unit_refused, mistakes, || match leaf {
        LeafType::OwnUnit { .. } => {
            format!(
                "`{}` already has a unit: remove `unit`, or make the field an `f64`",
                type_text()
            )
        }
        _ => format!(
            "`unit` needs a number, but this field holds `{}`: remove `unit`, or make the field an `f64`",
            type_text()
        ),
    });
    let has_earlier_mistake = is_unit_refused || measure.has_mistake;
    remove_if(&mut options.quantity, !has_unit && !has_earlier_mistake, mistakes, || {
        format!(
            "`{}` has no unit of its own: add `unit = \"…\"`, or remove `quantity`",
            type_text()
        )
    });
    let is_in_unit = matches!(leaf, LeafType::InUnit { .. });
    remove_if(&mut options.is_quantity, is_in_unit || options.quantity.is_some(), mistakes, || {
        "`quantity` without a value cannot be combined with `unit` or `quantity = …`: remove it, or give it a value, as in `quantity = Length`".to_owned()
    });
    remove_if(&mut options.is_quantity, !has_unit && !has_earlier_mistake, mistakes, || {
        format!(
            "`{}` is not a quantity: remove `quantity`, or give a number a `unit = \"…\"`",
            type_text()
        )
    });
    let bare_names_a_unit = options.bare.as_ref().is_some_and(|bare| bare.value.is_some());
    remove_if(&mut options.bare, bare_names_a_unit && is_in_unit, mistakes, || {
        "`bare` takes no unit on a field that has `unit`: write just `bare`, or use `legacy` for an old key in another unit".to_owned()
    });
    remove_if(
        &mut options.bare,
        !bare_names_a_unit && has_unit && !is_in_unit && !has_earlier_mistake,
        mistakes,
        || {
            "`bare` needs a unit, since this field has no `unit` option: give it one, as in `bare = \"ms\"`"
                .to_owned()
        },
    );
    remove_if(&mut options.bare, !has_unit && !has_earlier_mistake, mistakes, || {
        "`bare` is for a field with a unit: add `unit = \"…\"`, or remove `bare`".to_owned()
    });
    for old in &mut options.legacy {
        remove_if(&mut old.unit, !has_unit && !has_earlier_mistake, mistakes, || {
            "this `legacy` key has a unit, but the field has none to convert it to: add `unit` to the field, or remove it from `legacy`".to_owned()
        });
    }
    let may_be_integer = is_number && leaf.primitive() != Some(PrimitiveType::Float);
    remove_if(&mut options.round, !may_be_integer && !is_unit_refused, mistakes, || {
        format!("`round` is for integers, but this field holds `{}`: remove it", type_text())
    });
    for bound in [&mut options.min, &mut options.max] {
        let key = bound.as_ref().map(|bound| bound.key.to_string()).unwrap_or_default();
        remove_if(bound, !is_number && !has_unit && !is_unit_refused, mistakes, || {
            format!(
                "`{key}` needs a number or a quantity, but this field holds `{}`: use `check = …`",
                type_text()
            )
        });
    }
    remove_if(
        &mut options.pattern,
        !matches!(leaf, LeafType::String | LeafType::Copied | LeafType::Other),
        mistakes,
        || {
            format!(
                "`pattern` needs text, but this field holds `{}`: use `min`, `max` or `check`",
                type_text()
            )
        },
    );
    remove_if(&mut options.nested, !matches!(leaf, LeafType::Nested), mistakes, || {
        format!(
            "`nested` needs a type that derives `Measured`, but this field holds `{}`: remove it",
            type_text()
        )
    });
    remove_if(&mut options.opaque, has_unit, mistakes, || {
        "`opaque` is for a field with no unit: remove either `opaque`, or `unit` and `quantity`"
            .to_owned()
    });
    let holds_integers = matches!(leaf.primitive(), Some(PrimitiveType::Integer { .. }))
        || matches!(leaf, LeafType::OwnUnit { is_duration: true, .. });
    let has_no_infinity = holds_integers || !is_numeric && !has_earlier_mistake;
    // Set now, so that the range check does not advise adding the `infinite` that is removed here.
    measure.has_mistake |= has_no_infinity && options.infinite.is_some();
    remove_if(&mut options.infinite, has_no_infinity, mistakes, || {
        format!(
            "`{}` cannot hold an infinity: remove `infinite`, or make the field an `f64`",
            type_text()
        )
    });
    remove_if(&mut options.parser, !is_numeric && !has_earlier_mistake, mistakes, || {
        let remedy = match leaf {
            LeafType::Nested => "move it to the `#[measure(…)]` on that type",
            _ => "remove it",
        };
        format!(
            "`parser` is for numbers and quantities, but this field holds `{}`: {remedy}",
            type_text()
        )
    });
    // An earlier mistake may be the reason that one of `via`, `into` and `from` is missing.
    if !has_earlier_mistake {
        check_into_and_from(options, mistakes);
    }
    let is_readonly = options.readonly.is_some();
    remove_if(&mut options.on_set, is_readonly, mistakes, || {
        "a `readonly` field is never set: remove `on_set` or `readonly`".to_owned()
    });

    if let Some(kind) = leaf.kind()
        && let Some(stated) = options.quantity.as_ref().and_then(|given| kind_of(&given.value))
    {
        remove_if(&mut options.quantity, stated != kind, mistakes, || {
            format!("`quantity` does not match the field's type, `{}`: remove it", type_text())
        });
    }

    let is_never_copy = owns_heap_memory(&measure.shape);
    if is_packed && is_never_copy {
        mistakes.add(ty, "a field of a packed struct cannot be borrowed, so it must be `Copy`: remove `#[measure]` from this one");
    }
}

/// Checks that `into` and `from` are given together, and only with `via`.
fn check_into_and_from(options: &FieldOptions, mistakes: &Mistakes) {
    match (&options.via, &options.into, &options.from) {
        (None, Some(GivenOption { key, .. }), _) | (None, _, Some(GivenOption { key, .. })) => mistakes.add(
            key,
            "`into` and `from` need a type to convert to and from: add `via`, as in `via = u64`",
        ),
        (_, Some(into), None) => mistakes.add(
            &into.key,
            "`into` must be paired with `from`: add `from = …`, a function that converts the `via` type to the field's type",
        ),
        (_, None, Some(from)) => mistakes.add(
            &from.key,
            "`from` must be paired with `into`: add `into = …`, a function that takes a reference to the field and returns the `via` type",
        ),
        _ => {}
    }
}

/// Whether the type is known to own heap memory, and so cannot be `Copy`.
fn owns_heap_memory(shape: &Shape) -> bool {
    match shape {
        Shape::Vec(_) | Shape::Boxed(_) | Shape::Map(..) | Shape::Leaf(_, LeafType::String) => true,
        Shape::Option(inner) | Shape::Array(inner, _) => owns_heap_memory(inner),
        Shape::Via(..) | Shape::Leaf(..) => false,
    }
}

/// If `is_wrong` and the option was given, removes it and records `message` as an error at its key.
fn remove_if<T>(
    option: &mut Option<GivenOption<T>>,
    is_wrong: bool,
    mistakes: &Mistakes,
    message: impl FnOnce() -> String,
) {
    if let Some(given) = option.take_if(|_| is_wrong) {
        mistakes.add(given.key, message());
    }
}
