//! This project's JSON format for MDPs; see docs/formats.md.

use super::json::Json;
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::problems::Mdp;
use crate::problems::mdp::Tables;
use std::collections::HashMap;

pub(super) fn is_mdp(json: &Json) -> bool {
    json.get("transitions").is_some() || json.get("format").is_some_and(|format| format.text() == "blackwell-mdp")
}

fn list<'a>(json: Option<&'a Json>, name: &str, expected: Option<usize>) -> Result<&'a [Json]> {
    let items = json.and_then(Json::list).ok_or_else(|| Error::new(format!("{name} must be a list")))?;
    let expected = expected.unwrap_or(items.len());
    require!(items.len() == expected, "{name} has length {}, expected {expected}", items.len());
    Ok(items)
}

/// The MDP of a file's text, with another discount than the file's own.
pub(crate) fn read_text(text: &str, discount: f64) -> Result<Mdp> {
    read(&Json::parse(text)?, Some(discount))
}

/// `discount` overrides the file's.
pub(super) fn read(json: &Json, discount: Option<f64>) -> Result<Mdp> {
    let version = json.get("version").map_or(Ok(1.0), Json::number)?;
    require!(version == 1.0, Unsupported: "this MDP has format version {version}, newer than this release reads");
    let own_discount = json.get("discount").ok_or_else(|| Error::new("“discount” is missing"))?;
    let own_discount = own_discount.number().map_err(|error| error.at("discount"))?;
    let rewards = list(json.get("rewards"), "“rewards”", None)?;
    let (states, actions) = (rewards.len(), list(rewards.first(), "rewards[0]", None)?.len());
    let mut tables = Tables::new(states, actions, discount.unwrap_or(own_discount))?;
    for (key, names) in [("states", &mut tables.state_names), ("actions", &mut tables.action_names)] {
        if json.get(key).is_some() {
            *names = list(json.get(key), key, Some(names.len()))?.iter().map(Json::text).collect();
        }
    }
    let by_name: HashMap<String, usize> = tables.state_names.iter().cloned().zip(0..).collect();

    let transitions = list(json.get("transitions"), "“transitions”", Some(states))?;
    for state in 0..states {
        let rewards = list(rewards.get(state), &format!("rewards[{state}]"), Some(actions))?;
        let rows = list(transitions.get(state), &format!("transitions[{state}]"), Some(actions))?;
        for (action, (reward, row)) in rewards.iter().zip(rows).enumerate() {
            let at = |error: Error| error.at(format!("state {state}, action {action}"));
            tables.push(reward.number().map_err(at)?, &distribution(row, states, &by_name).map_err(at)?)?;
        }
    }
    if let Some(initial) = json.get("initial") {
        let chances = distribution(initial, states, &by_name).and_then(|chances| tables.set_initial(&chances));
        chances.map_err(|error| error.at("initial"))?;
    }
    Mdp::new(tables)
}

/// A list with a probability for each state, or an object from states' names or numbers to probabilities.
fn distribution(json: &Json, states: usize, by_name: &HashMap<String, usize>) -> Result<Vec<(usize, f64)>> {
    let Json::Object(entries) = json else {
        let chances = list(Some(json), "the distribution", Some(states))?.iter().map(Json::number);
        return (0..)
            .zip(chances)
            .filter(|(_, chance)| *chance != Ok(0.0))
            .map(|(state, chance)| Ok((state, chance?)))
            .collect();
    };
    let entry = |(name, chance): &(String, Json)| {
        let state = by_name.get(name).copied().or(name.parse().ok()).filter(|&state| state < states);
        Ok((state.ok_or_else(|| Error::new(format!("there is no state {}", quoted(name))))?, chance.number()?))
    };
    entries.iter().map(entry).collect()
}
