import sklearn
from sklearn.linear_model import RidgeCV

from serve import serve


def prepare(task, x, y):
    cv = 5 if task["name"] == "ridge-folds" else None
    return lambda: RidgeCV(alphas=task["alphas"], cv=cv).fit(x, y).coef_


serve(f"scikit-learn {sklearn.__version__}", prepare)
