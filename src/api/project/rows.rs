//! A table that follows another. It takes the other's rows and the columns that both have, and keeps its own columns.

use crate::framework::{Field, Value};

/// The columns of `own` that `source` has too.
pub fn shared_columns<'a>(own: &'a Field, source: &'a Field) -> impl Iterator<Item = &'static str> + 'a {
    let keys = |table: &Field| table.columns().iter().filter(|column| !column.unshared).map(|column| column.key);
    keys(own).filter(move |key| keys(source).any(|other| other == *key))
}

/// For each of the `old` rows, where it is among the `new`, so that what belongs to a layer stays with that layer.
pub fn places(old: &[Value], new: &[Value]) -> Vec<Option<usize>> {
    let same = |key: &str, from: usize, to: usize| old[from].get(key) == new[to].get(key);
    let named = |from: usize| old[from].get("name").is_some_and(|name| !name.is_blank());
    // From the surest likeness to the least sure.
    let likenesses: [&dyn Fn(usize, usize) -> bool; 5] = [
        &|from, to| from == to && same("name", from, to) && same("thickness", from, to),
        &|from, to| same("name", from, to) && same("thickness", from, to),
        &|from, to| named(from) && same("name", from, to),
        &|from, to| from == to && old.len() == new.len(),
        // A row that has yet to describe a layer was meant for whichever comes to be in its place.
        &|from, to| from == to && !named(from) && old[from].get("thickness").is_none_or(Value::is_blank),
    ];
    let (mut places, mut taken) = (vec![None; old.len()], vec![false; new.len()]);
    for alike in likenesses {
        for (from, place) in places.iter_mut().enumerate().filter(|(_, place)| place.is_none()) {
            *place = (0..new.len()).find(|&to| !taken[to] && alike(from, to));
            place.inspect(|&to| taken[to] = true);
        }
    }
    places
}

/// The `new` rows' shared `columns`, over the `old` rows at their `places`.
pub fn merged(old: &[Value], new: &[Value], places: &[Option<usize>], columns: &[&str]) -> Value {
    let merge = |(index, source): (usize, &Value)| {
        let own = places.iter().position(|place| *place == Some(index));
        let mut row = own.map_or(Value::Map(Vec::new()), |at| old[at].clone());
        for key in columns {
            row.replace(key, source.get(key).cloned().unwrap_or_default());
        }
        row
    };
    Value::List(new.iter().enumerate().map(merge).collect())
}
