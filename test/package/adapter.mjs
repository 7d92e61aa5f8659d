export default ({ n }) => ({ action: "Add", state: { count: n } });
