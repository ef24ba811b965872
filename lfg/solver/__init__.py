"""From trees to f-structures: the pipeline, the FTable and forest solving."""
