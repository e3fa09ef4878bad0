from tests.support import point_layer


def normalheights(folder):
    return {"INPUT": point_layer([(30.5, 50.45, 200.0), (30.6, 50.4, 150.0)])}
