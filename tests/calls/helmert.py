from tests.common_points import layers, network


def fithelmert(folder):
    return layers(*network(count=8, noise=0.02))
