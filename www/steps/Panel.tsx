export const PanelForm = () => null;
