// Every `lesson=` id of release 0253c48 that opens a topic, with words of which any account of that topic uses one.
// Rows may be added, and an id is never removed or given to another topic.

export const LESSONS = {
  vectors: /vector/i,
  minimax: /minimax/i,
  forcing: /\bforc(e|ing)/i,
  closing: /closing in|blackwell['’]s (\w+ )?(theorem|algorithm|strategy)|converge/i,
  excludable: /exclud/i,
  regret: /regret/i,
  "regret-game": /regret.*vector|vector.*regret/is,
  quadrant: /regret matching|RM⁺/i,
  lifting: /\blift/i,
  plus: /\bplus\b|CBA⁺/i,
  "step-size": /step.size/i,
  back: /back again|Abernethy|reduction/i,
  gap: /\bgap\b/i,
  equilibrium: /equilibri|self-play|two learners/i,
  alternation: /alternat|\bturns\b/i,
  prediction: /prediction|predictive/i,
  trees: /\btrees?\b|extensive.form/i,
  forecasts: /forecast/i,
  correlated: /correlated/i,
};
