"""How the interface of a release is written down, to compare today's with it."""

PLAIN = (bool, int, float, str, type(None))


def describe_algorithm(algorithm):
    """Return an algorithm's parameters, outputs and fields."""
    parameters = {}
    for definition in algorithm.parameterDefinitions():
        default = definition.defaultValue()
        parameters[definition.name()] = {
            "type": definition.type(),
            "default": default if isinstance(default, PLAIN) else None,
            "optional": bool(definition.flags() & definition.Flag.FlagOptional),
            "metres": definition.metadata().get("metres") or None,
            "options": list(definition.options()) if definition.type() == "enum" else [],
        }
    return {
        "parameters": parameters,
        "outputs": {output.name(): output.type() for output in algorithm.outputDefinitions()},
        "fields": {
            output.name: {column.name: column.kind.name for column in output.columns}
            for output in algorithm.OUTPUTS
            if getattr(output, "columns", ())
        },
    }
