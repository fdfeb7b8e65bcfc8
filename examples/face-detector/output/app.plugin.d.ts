declare function withFramePlugin<Config>(config: Config): Config
export = withFramePlugin
