"""The method `surrogate`: few runs of many candidates, joined by a model of each band of speeds."""
