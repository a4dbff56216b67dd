//! The largest input that is allowed fits a thread's default stack, even in a debug build.

use measure::ErrorKind::{MissingField, OutOfRange, TooLarge};
use measure::{Error, Intercept, prelude::*};

use crate::refusal;

fn on_a_default_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(test).unwrap().join().unwrap();
}

fn set_all(owner: &mut dyn Measured, paths: impl Iterator<Item = String>) -> Result<(), Error> {
    let paths: Vec<_> = paths.collect();
    owner.set_all_by_name(&paths.iter().map(|path| (path.as_str(), "1")).collect::<Vec<_>>())
}

fn passes<T>(_: &T) -> Result<(), Error> {
    Ok(())
}

/// An `Intercept` that changes nothing.
struct Watched;

impl<V> Intercept<V> for Watched {}

/// The worst case for the stack: each nested field has every check and hook that adds a frame.
#[derive(Clone, Default, Measured)]
#[measure(from_pairs, check = passes)]
struct Node {
    #[measure(default)]
    v: u8,
    #[measure(nested, with = Watched, check = passes, on_set = |_, _| ())]
    n: Option<Box<Node>>,
    #[measure(nested, with = Watched, check = passes, on_set = |_, _| ())]
    k: Vec<Option<Box<Node>>>,
}

#[test]
fn the_longest_path_fits_the_stack() {
    on_a_default_stack(|| {
        let path = "n.".repeat(511) + "v";
        let mut node = Node::from_pairs([(&path, "2")]).unwrap();
        node.set_by_name(&path, "3").unwrap();
        assert_eq!(node.get_by_name(&path).unwrap(), 3.into());
        let longer = path + "vv";
        assert_eq!(refusal(node.get_by_name(&longer)).0, TooLarge);
        assert_eq!(refusal(node.set_by_name(&longer, "3")).0, TooLarge);
        assert_eq!(refusal(Node::from_pairs([(&longer, "2")])).0, TooLarge);
    });
}

/// Builds chains of these lengths, and writes to the end of each in one batch.
fn set_chains(lengths: &[usize]) -> Result<(), Error> {
    let above = |child| Node { k: vec![Some(Box::new(child))], ..Node::default() };
    let chain =
        |&length| Some(Box::new((1..length).fold(Node::default(), |child, _| above(child))));
    let mut root = Node { k: lengths.iter().map(chain).collect(), ..Node::default() };
    let path = |at: usize| format!("k[{at}].{}v", "k[0].".repeat(lengths[at] - 1));
    set_all(&mut root, (0..lengths.len()).map(path))?;
    assert_eq!(root.get_by_name(&path(lengths.len() - 1))?, 1.into());
    Ok(())
}

#[test]
fn a_batch_of_256_pairs_and_512_steps_fits_the_stack() {
    on_a_default_stack(|| {
        set_chains(&[2; 256]).unwrap();
        // 204 steps fill a path, and cost the most when they come last.
        set_chains(&[&[2; 53][..], &[1; 202], &[204]].concat()).unwrap();
    });
}

#[test]
fn one_more_pair_or_step_is_too_large() {
    assert_eq!(refusal(set_chains(&[1; 257])).0, TooLarge);
    assert_eq!(refusal(set_chains(&[3; 171])).0, TooLarge);
}

macro_rules! wide {
    ($($field:ident)*) => {
        #[derive(Clone, Default, Measured)]
        #[measure(computed(first: u64 = Self::f0, set = Self::set_f0))]
        struct Wide {
            $(#[measure] $field: u64,)*
        }
    };
}

wide! {
    f0 f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17 f18 f19 f20 f21 f22 f23 f24 f25
    f26 f27 f28 f29 f30 f31 f32 f33 f34 f35 f36 f37 f38 f39 f40 f41 f42 f43 f44 f45 f46 f47 f48 f49
    f50 f51 f52 f53 f54 f55 f56 f57 f58 f59 f60 f61 f62 f63 f64 f65 f66 f67 f68 f69 f70 f71 f72 f73
    f74 f75 f76 f77 f78 f79 f80 f81 f82 f83 f84 f85 f86 f87 f88 f89 f90 f91 f92 f93 f94 f95 f96 f97
    f98 f99 f100 f101 f102 f103 f104 f105 f106 f107 f108 f109 f110 f111 f112 f113 f114 f115 f116
    f117 f118 f119 f120 f121 f122 f123 f124 f125 f126 f127 f128 f129 f130 f131 f132 f133 f134 f135
    f136 f137 f138 f139 f140 f141 f142 f143 f144 f145 f146 f147 f148 f149 f150 f151 f152 f153 f154
    f155 f156 f157 f158 f159 f160 f161 f162 f163 f164 f165 f166 f167 f168 f169 f170 f171 f172 f173
    f174 f175 f176 f177 f178 f179 f180 f181 f182 f183 f184 f185 f186 f187 f188 f189 f190 f191 f192
    f193 f194 f195 f196 f197 f198 f199 f200 f201 f202 f203 f204 f205 f206 f207 f208 f209 f210 f211
    f212 f213 f214 f215 f216 f217 f218 f219 f220 f221 f222 f223 f224 f225 f226 f227 f228 f229 f230
    f231 f232 f233 f234 f235 f236 f237 f238 f239 f240 f241 f242 f243 f244 f245 f246 f247 f248 f249
    f250 f251 f252 f253 f254 f255 f256 f257 f258 f259 f260 f261 f262 f263 f264 f265 f266 f267 f268
    f269 f270 f271 f272 f273 f274 f275 f276 f277 f278 f279 f280 f281 f282 f283 f284 f285 f286 f287
    f288 f289 f290 f291 f292 f293 f294 f295 f296 f297 f298 f299 f300 f301 f302 f303 f304 f305 f306
    f307 f308 f309 f310 f311 f312 f313 f314 f315 f316 f317 f318 f319 f320 f321 f322 f323 f324 f325
    f326 f327 f328 f329 f330 f331 f332 f333 f334 f335 f336 f337 f338 f339 f340 f341 f342 f343 f344
    f345 f346 f347 f348 f349 f350 f351 f352 f353 f354 f355 f356 f357 f358 f359 f360 f361 f362 f363
    f364 f365 f366 f367 f368 f369 f370 f371 f372 f373 f374 f375 f376 f377 f378 f379 f380 f381 f382
    f383 f384 f385 f386 f387 f388 f389 f390 f391 f392 f393 f394 f395 f396 f397 f398 f399 f400 f401
    f402 f403 f404 f405 f406 f407 f408 f409 f410 f411 f412 f413 f414 f415 f416 f417 f418 f419 f420
    f421 f422 f423 f424 f425 f426 f427 f428 f429 f430 f431 f432 f433 f434 f435 f436 f437 f438 f439
    f440 f441 f442 f443 f444 f445 f446 f447 f448 f449 f450 f451 f452 f453 f454 f455 f456 f457 f458
    f459 f460 f461 f462 f463 f464 f465 f466 f467 f468 f469 f470 f471 f472 f473 f474 f475 f476 f477
    f478 f479 f480 f481 f482 f483 f484 f485 f486 f487 f488 f489 f490 f491 f492 f493 f494 f495 f496
    f497 f498 f499
}

#[derive(Clone, Default, Measured)]
struct Row {
    #[measure(nested, with = Watched, on_set = |_, _| ())]
    wide: Wide,
}

#[derive(Measured)]
struct Sheet {
    #[measure(nested)]
    rows: Vec<Row>,
}

#[test]
fn the_most_pairs_fit_the_stack_for_a_struct_of_500_fields() {
    on_a_default_stack(|| {
        let mut sheet = Sheet { rows: vec![Row::default(); 256] };
        set_all(&mut sheet, (0..256).map(|at| format!("rows[{at}].wide.f{}", at + 244))).unwrap();
        set_all(&mut sheet, (0..256).map(|at| format!("rows[{at}].wide.first"))).unwrap();
        assert_eq!((sheet.rows[255].wide.f499, sheet.rows[255].wide.f0), (1, 1));
    });
}

#[test]
fn from_pairs_ends_on_a_type_that_holds_itself() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Chain {
        #[measure(nested)]
        next: Box<Option<Chain>>,
    }
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Ring {
        #[measure(nested)]
        next: Box<Ring>,
    }
    let none: [(&str, &str); 0] = [];
    assert!(Chain::from_pairs(none).unwrap().next.is_none());
    assert_eq!(refusal(Ring::from_pairs(none)), (MissingField, "next".into()));
}

/// A path enters `Branch` with an index alone, as in `[0][0].v`.
#[derive(Clone, Measured)]
#[measure(check = passes)]
enum Tree {
    Leaf {
        #[measure(default)]
        v: u8,
    },
    Branch(#[measure(nested, with = Watched, check = passes, on_set = |_, _| ())] Vec<Tree>),
}

#[test]
fn a_variant_that_wraps_a_value_counts_as_a_step() {
    on_a_default_stack(|| {
        let above = |child, _| Tree::Branch(vec![child]);
        let mut root = Tree::Branch(vec![(0..255).fold(Tree::Leaf { v: 0 }, above); 3]);
        let paths = |count| (0..count).map(|at| format!("[{at}]{}.v", "[0]".repeat(255)));
        set_all(&mut root, paths(2)).unwrap();
        assert_eq!(refusal(set_all(&mut root, paths(3))).0, TooLarge);
    });
}

/// No path has a step for `Not`'s field, so a path does not limit the depth.
#[derive(Debug, PartialEq, Measured)]
#[measure(from_pairs)]
enum Rule {
    Above {
        #[measure(default)]
        level: u8,
    },
    Not(#[measure(nested)] Box<Rule>),
}

#[test]
fn a_path_that_ends_at_a_variant_which_wraps_its_own_enum_is_refused() {
    #[derive(Measured)]
    struct Alarm {
        #[measure(nested)]
        rule: Rule,
    }
    assert_eq!(refusal(Rule::from_pairs([("Not", "Above")])).0, MissingField);

    let mut alarm = Alarm { rule: Rule::Above { level: 1 } };
    let refused = alarm.set_all_by_name(&[("rule", "Not"), ("rule.Not", "Above")]);
    assert_eq!(refusal(refused), (MissingField, "rule".into()));

    let negated = (0..40).fold(Rule::Above { level: 2 }, |rule, _| Rule::Not(Box::new(rule)));
    assert_eq!(Rule::from_pairs([("Not.".repeat(40) + "Above.level", "2")]), Ok(negated));
}

#[test]
fn a_write_enters_at_most_512_newtype_variants() {
    on_a_default_stack(|| {
        let negated =
            |count| (0..count).fold(Rule::Above { level: 0 }, |rule, _| Rule::Not(Box::new(rule)));
        negated(512).set_by_name("level", "1").unwrap();
        assert_eq!(refusal(negated(513).set_by_name("level", "1")).0, TooLarge);
    });
}

#[derive(Measured)]
#[cfg_attr(feature = "serde", measure(serde))]
struct Link {
    #[measure(max = 9)]
    v: u8,
    #[measure(nested)]
    next: Option<Box<Link>>,
}

/// A chain of `depth` boxes, whose last link has the value `last`.
fn chain(depth: usize, last: u8) -> Link {
    (0..depth).fold(Link { v: last, next: None }, |link, _| Link { v: 0, next: Some(link.into()) })
}

#[test]
fn only_the_length_of_a_path_limits_how_deep_it_reaches() {
    on_a_default_stack(|| {
        // 204 times `next.` and a `v` are 1,021 bytes.
        let (mut root, path) = (chain(400, 0), |depth| "next.".repeat(depth) + "v");
        root.set_by_name(&path(204), "1").unwrap();
        assert_eq!(refusal(root.set_by_name(&path(205), "1")).0, TooLarge);
        assert_eq!(refusal(root.get_by_name(&path(205))).0, TooLarge);
        assert_eq!(root.field_paths(), (0..=204).map(path).collect::<Vec<_>>());
    });
}

#[test]
fn validation_goes_deeper_than_any_path() {
    on_a_default_stack(|| {
        let expected = (OutOfRange, "next.".repeat(400) + "v");
        assert_eq!(refusal(chain(400, 10).validate()), expected);
        assert_eq!(chain(400, 10).validate_all().len(), 1);
        assert_eq!(refusal(chain(0, 0).set_next(Some(chain(399, 10).into()))), expected);
    });
}

#[cfg(feature = "serde")]
#[test]
fn only_the_format_limits_how_deep_serde_goes() {
    on_a_default_stack(|| {
        let load = |link| postcard::from_bytes::<Link>(&postcard::to_allocvec(&link).unwrap());
        assert!(load(chain(400, 9)).is_ok() && load(chain(400, 10)).is_err());

        let json = serde_json::to_string(&chain(400, 9)).unwrap();
        let error = serde_json::from_str::<Link>(&json).err().unwrap();
        assert!(error.to_string().contains("recursion limit exceeded"), "{error}");
    });
}
