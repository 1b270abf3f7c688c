//! Reads every `t!("…", "…")` in the source, so that a message that no example reaches is checked too.

use std::collections::BTreeSet;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};

fn pairs_in(tokens: TokenStream, pairs: &mut Vec<[String; 2]>) {
    let mut after_t = false;
    for token in tokens {
        if let TokenTree::Group(group) = &token {
            let literals = group.stream().into_iter().filter(|token| matches!(token, TokenTree::Literal(_)));
            let literals: Vec<_> = literals.map(|literal| literal.to_string()).collect();
            match literals.try_into() {
                Ok(pair) if after_t => pairs.push(pair),
                _ => pairs_in(group.stream(), pairs),
            }
        }
        after_t = match &token {
            TokenTree::Punct(mark) => after_t && mark.as_char() == '!',
            other => matches!(other, TokenTree::Ident(name) if name == "t"),
        };
    }
}

fn pairs_under(path: &Path, pairs: &mut Vec<[String; 2]>) {
    if path.is_dir() {
        path.read_dir().unwrap().for_each(|entry| pairs_under(&entry.unwrap().path(), pairs));
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        pairs_in(std::fs::read_to_string(path).unwrap().parse().unwrap(), pairs);
    }
}

fn placeholders(message: &str) -> BTreeSet<&str> {
    message.split('{').skip(1).filter_map(|rest| rest.split('}').next()).collect()
}

#[test]
fn every_message_is_in_both_languages_with_the_same_values() {
    let mut pairs = Vec::new();
    pairs_under(Path::new("src"), &mut pairs);
    assert!(pairs.len() > 100);
    let is_japanese = |text: &str| text.chars().any(|character| character >= '\u{3000}');
    for [english, japanese] in &pairs {
        assert!(english.len() > 2 && !is_japanese(english), "no English for {japanese}");
        assert!(is_japanese(japanese), "no Japanese for {english}");
        assert_eq!(placeholders(english), placeholders(japanese), "{english}");
    }
}
