//! What the scanner takes for a use of syntax or of a library's name.

use pretty_assertions::assert_eq;
use rust_track::catalog::Term;

fn terms(code: &str) -> Vec<String> {
    Term::used_in(code)
        .iter()
        .map(|(term, _)| term.text())
        .collect()
}

#[test]
fn each_construct_is_told_from_its_look_alike() {
    let cases = [
        ("closure", "f(|x| x)", "match x { 1 | 2 => a || b }"),
        ("closure", "|| 1", "|"),
        ("reference", "f(&x)", "a & b && c"),
        ("reference", "&", "&&"),
        ("dereference", "*x = 1", "use a::*; b * c"),
        ("bitwise", "a >> 1", "let a: A<B<C>> = &b;"),
        ("tuple", "let (a, b) = c;", "f(a, b); (a + b) * c"),
        ("index", "a[0]", "vec![0]; let a = [0];"),
        ("array-type", "let a: [u8; 2];", "vec![0; 2]"),
        ("slice-type", "fn f(a: &[u8]) {}", "f(&[1])"),
        ("generics", "fn f<T>() {}", "fn f<'a>(a: Vec<u8>) {}"),
        (
            "lifetime",
            "fn f(a: &'a str) {}",
            "'outer: loop { break 'outer; } 'a'",
        ),
        ("trait-impl", "impl A for B {}", "for P { x } in ps {}"),
        ("impl-trait", "fn f() -> impl A {}", "impl A {}"),
        (
            "match-guard",
            "match a { b if b > 1 => {} }",
            "match a { _ => if b { c } else { d }, _ => e }",
        ),
        (
            "let-else",
            "let Some(a) = b else { return };",
            "let a = if b { c } else { d };",
        ),
        ("match-guard", "matches!(a, b if b > 1)", "if a"),
        (
            "let-chain",
            "if let A = b && c {}",
            "if let A = b { c && d }",
        ),
        (
            "associated-type",
            "impl A for B { type C = D; }",
            "impl A {} type C = D; fn f(a: impl A) { type E = F; }",
        ),
        ("question-mark", "f()?", "fn f<T: ?Sized>() {}"),
        ("float-literal", "1e3", "0xfe + 1usize + a.0.1"),
        ("raw-pointer", "let a: *const u8;", "const A: u8 = b * c;"),
        (
            "attribute",
            "#[must_use] fn f() {}",
            "#[derive(Debug)] struct A; #[cfg(doctest)] mod doctests;",
        ),
    ];
    for (name, with, without) in cases {
        assert!(terms(with).contains(&name.to_owned()), "{name} in {with}");
        assert!(
            !terms(without).contains(&name.to_owned()),
            "no {name} in {without}"
        );
    }
}

#[test]
fn only_names_from_outside_count() {
    let code = "use std::mem; enum E { A(u8) } fn own<T>(item: T, it: E) { own(E::A(it.field)); it.push(Vec::new()); vec![]; }";
    let names: Vec<_> = Term::used_in(code)
        .into_iter()
        .filter(|(it, _)| matches!(it, Term::Name(_)))
        .map(|it| it.0.text())
        .collect();
    assert_eq!(names, ["std", "mem", "u8", "push", "Vec", "new", "vec!"]);
}
